package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** Each file holds the release's histogram buffers for two frames of noise. */
@ParameterizedClass
@CsvSource({
  "v4l2-64.hgo, RGB24, --layout v4l2 --bins 64",
  "v4l2-max-rgb.hgo, RGB24, --layout v4l2 --bins 64 --max-rgb",
  "v4l2-256.hgo, I444, --layout v4l2 --bins 256",
  "v4l2.hgt, RGB24, --layout v4l2",
  "manager-64.hgo, RGB24, --layout manager --bins 64",
  "manager-max-rgb.hgo, RGB24, --layout manager --bins 64 --max-rgb",
  "manager-256.hgo, I444, --layout manager --bins 256",
  "manager.hgt, RGB24, --layout manager"
})
record ReleasedHistogramsTest(String name, String pixelFormat, String flags) {
  private static final Path NOISE = Path.of("src/test/released/noise.bin");
  private static final Path FOLDER = Path.of("src/test/released/histograms");

  @Test
  void opensWithTheSameCounts() throws IOException {
    String buffers = Files.readString(FOLDER.resolve(name), StandardCharsets.ISO_8859_1);
    String format = isHgo() ? "VSPH" : "VSPT";
    Run run = Run.piping(buffers, "histogram - --json --in-format " + format + " " + flags);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).isEqualTo(Files.readString(FOLDER.resolve(name + ".json")));
  }

  @Test
  void isStillWrittenAlike(@TempDir Path folder) {
    Path written = folder.resolve(name);
    String line =
        "histogram ? --in-size 16x8 --in-format %s %s ? %s"
            .formatted(pixelFormat, isHgo() ? "--hgo" : "--hgt", flags);
    Run run = Run.piping("", line, NOISE, written);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(written).hasSameBinaryContentAs(FOLDER.resolve(name));
  }

  private boolean isHgo() {
    return name.endsWith(".hgo");
  }
}
