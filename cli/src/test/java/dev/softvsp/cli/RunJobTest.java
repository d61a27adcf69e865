package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunJobTest {
  private static final String JOB =
      """
      {"buffers": {"in": {"file": "in.rgb"}, "out": {"size": 3, "save": "OUT"}, "dl": {"size": 1536}},
       "vsp": {"rpf_num": 1, "ctrl_par": {},
        "src_par": [{"addr": "in", "width": 1, "height": 1, "stride": 3, "format": "VSP_IN_RGB888",
                     "swap": 15, "pwd": 2, "alpha": {"asel": 4}}],
        "dst_par": {"addr": "out", "width": 1, "height": 1, "stride": 3, "format": "VSP_OUT_BGR888", "swap": 15},
        "dl_par": {"hard_addr": "dl", "virt_addr": "dl", "tbl_num": 192}}}
      """
          .replace('\n', ' ');

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void makeFiles() throws IOException {
    Files.writeString(folder.resolve("in.rgb"), "abc");
    out = Files.writeString(folder.resolve("out.bgr"), "old");
  }

  private Path write(String name, String text) throws IOException {
    String json = text.replace("\"OUT", "\"" + out.toString().replace('\\', '/'));
    return Files.writeString(folder.resolve(name), json);
  }

  private Run run(String name, String text) throws IOException {
    return Run.piping("", "run ?", write(name, text));
  }

  static ProcessBuilder process(Path job) {
    return new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "--class-path=" + System.getProperty("java.class.path"),
        Main.class.getName(),
        "run",
        job.toString());
  }

  @Test
  void runsAndSaves() throws IOException {
    assertThat(run("job.json", JOB)).isEqualTo(new Run(0, "0 R_VSPM_OK\n", ""));
    assertThat(out).hasContent("cba");
  }

  @Test
  void anFdpJobsLineEndsWithItsStatus() throws IOException {
    String job =
        """
        {"id": "copy", "buffers": {"in": {"size": 2048}, "out": {"size": 2048, "save": "OUT"}},
         "fdp": {"fdpgo": 1, "fproc_par": {"seq_par": {"in_width": 32, "in_height": 32},
          "in_pic": {"picid": 7, "chroma_format": 4}, "ref_buf": {"cur_buf": {"addr": "in", "stride": 64}},
          "out_format": 5, "out_buf": {"addr": "out", "stride": 64}}}}
        """;
    assertThat(run("job.json", job).out())
        .matches("0 R_VSPM_OK \\[copy] picid=7 vcycle=\\d+ sensor=0(,0){17}\n");
    assertThat(out).hasSize(2048);
  }

  @Test
  void aShortFileIsPaddedToItsSize() throws IOException {
    String job =
        JOB.replace("\"file\"", "\"size\": 4, \"file\"").replace("r\": \"in\"", "r\": \"in+1\"");
    assertThat(run("job.json", job).status()).isZero();
    assertThat(out).hasContent("\0cb");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"pwd\": 2; \"pwd\": 3; -241 E_VSP_PARA_IN_PWD",
        "\"size\": 3; \"size\": 2; -10 R_VSPM_DRIVER_ERR vsp.dst_par.addr is out",
        "1536; 1535; needs bytes 0 to 1535 of buffer dl",
        "1536; 1073741825; 1 GiB each",
        "in.rgb; none.rgb; none.rgb: no such file",
        "in.rgb; .; not a regular file",
        "\"file\"; \"size\": 2, \"file\"; longer than the buffer's 2 bytes",
        "1536; 1536, \"save\": \"OUT.d/dl\"; there is no folder"
      })
  void aFailureSaysWhyAndReplacesNothing(String from, String to, String message)
      throws IOException {
    Run run = run("job.json", JOB.replace(from, to));
    assertThat(run.status()).isOne();
    assertThat(run.out() + run.err()).contains(message).hasLineCount(1);
    assertNothingChanged();
  }

  @Test
  void aLineThatFailsLeavesTheOthersToRun() throws IOException {
    Run run = run("jobs.jsonl", JOB.replace("in.rgb", "none.rgb") + "\n" + JOB);
    assertThat(run.status()).isOne();
    assertThat(run.out()).startsWith("error buffers.in.file").endsWith("\n0 R_VSPM_OK\n");
    assertThat(out).hasContent("cba");
  }

  @Test
  void aSaveMayReplaceAnInput() throws IOException {
    assertThat(run("job.json", JOB.replace("in.rgb", "out.bgr")).status()).isZero();
    assertThat(out).hasContent("dlo");
  }

  @Test
  void aSaveMayNotReplaceTheJobFile() throws IOException {
    assertThat(run("out.bgr", JOB).err()).contains("is the job file");
    assertThat(out).content().contains("rpf_num");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskReplacesNothing() throws IOException {
    Run run = run("job.json", JOB.replace("1536", "1536, \"save\": \"/dev/full\""));
    assertThat(run.status()).isOne();
    assertThat(run.err()).startsWith("softvsp: /dev/full: ");
    assertNothingChanged();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Timeout(60)
  void aSignalOrAClosedPipeWhileSavingReplacesNothing() throws Exception {
    // The last buffer is more than a pipe holds, so the command waits in mid-save.
    Path job = write("job.json", JOB.replace("1536", "4194304, \"save\": \"/dev/stdout\""));
    for (boolean signal : new boolean[] {true, false}) {
      Process process = process(job).start();
      try (InputStream saved = process.getInputStream()) {
        assertThat(saved.read()).isZero();
        assertThat(folder.toFile().list()).hasSize(4);
        if (signal) {
          process.toHandle().destroy();
          process.waitFor();
        }
      }
      assertThat(process.waitFor()).isNotZero();
      assertNothingChanged();
    }
  }

  private void assertNothingChanged() {
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).containsOnly("in.rgb", "out.bgr", "job.json");
  }
}
