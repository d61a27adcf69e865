package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  @TempDir Path folder;

  /** The job that the manual page shows. */
  private static String example() throws IOException {
    String page = Files.readString(Path.of("../docs/r-car.md"));
    return page.split("```json")[1].split("```")[0].replace("\n", "");
  }

  @Test
  void documentedJobIsAcceptedWithoutItsFiles() throws IOException {
    Path job = Files.writeString(folder.resolve("job.json"), example());
    assertThat(Run.piping("", "check ? --device H3", job))
        .isEqualTo(new Run(0, "0 R_VSPM_OK [nv12-to-argb]\n", ""));
  }

  @Test
  void eachDocumentGetsOneLine() throws IOException {
    String sloppy = example().replace("\"stride\": 256", "\"stride\": 4").replace("-to-", "\\n");
    Path jobs = Files.write(folder.resolve("jobs.jsonl"), List.of("{\"vsp\":{}}", "{", sloppy));
    Run run = Run.piping("", "check ?", jobs);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().lines().map(line -> line.split(" ")[0]))
        .containsExactly("-214", "error", "0");
    assertThat(run.err()).contains("jobs.jsonl:2: ", "warning: nv12?argb: vsp.dst_par.stride is 4");
  }

  @Test
  void fileWithNoJobIsAnError() throws IOException {
    for (String text : List.of("", "{\"vps\":{}}")) {
      Path job = Files.writeString(folder.resolve("job.json"), text);
      Run run = Run.piping("", "check ?", job);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).startsWith("softvsp: " + job).hasLineCount(1);
    }
  }

  @Test
  void severalFilesGetALineEach() throws IOException {
    Path job = Files.writeString(folder.resolve("job.json"), example());
    Run run = Run.piping("", "check ? ? ?", job, folder.resolve("absent.json"), job);
    assertThat(run.status()).isOne();
    assertThat(run.out().lines().map(line -> line.split(" ")[0]))
        .containsExactly("0", "error", "0");
  }
}
