package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.JobFile;
import dev.softvsp.rcar.JobResult;
import dev.softvsp.rcar.VspmJob;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The release's job files and recordings still give the bytes that they gave then. */
class ReleasedJobsTest {
  private static final Path RELEASED = Path.of("src/test/released");

  @ParameterizedTest
  @CsvSource({
    "jobs/repack.json, repack.yuy2",
    "jobs/turns.jsonl, mirror.rgb565 rotate.bgr",
    "recording/job-0001.json, job-0001.out.replay.bin",
    "recording/job-0002.json, job-0002.out.replay.bin job-0002.hgo.replay.bin"
        + " job-0002.hgt.replay.bin",
    "recording/job-0003.json, job-0003.out.replay.bin"
  })
  void savesWhatTheReleaseSaved(String name, String outputs) throws IOException {
    Path file = RELEASED.resolve(name);
    Map<String, byte[]> saved = runAll(file);
    assertThat(saved).containsOnlyKeys(outputs.split(" "));
    for (var output : saved.entrySet()) {
      Path expected = file.resolveSibling(output.getKey().replace(".replay.", ".after."));
      assertThat(output.getValue()).as(output.getKey()).isEqualTo(Files.readAllBytes(expected));
    }
  }

  @Test
  void aRecordedRefusalRecurs() {
    Run run = Run.piping("", "run ?", RELEASED.resolve("recording/job-0004.json"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith("-223 E_VSP_PARA_IN_WIDTH vsp.src_par[0].width");
  }

  /** Returns the contents of each file that the jobs would save, by its name. */
  private static Map<String, byte[]> runAll(Path file) throws IOException {
    Map<String, byte[]> saved = new HashMap<>();
    try (JobFile jobs = JobFile.open(file)) {
      for (VspmJob job = jobs.read(); job != null; job = jobs.read()) {
        JobResult result = job.run(Chip.H3);
        assertThat(result.verdict()).hasToString("0 R_VSPM_OK");
        result.saves().forEach((name, to) -> saved.put(to.toString(), bytes(result.buffer(name))));
      }
    }
    return saved;
  }

  private static byte[] bytes(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return bytes;
  }
}
