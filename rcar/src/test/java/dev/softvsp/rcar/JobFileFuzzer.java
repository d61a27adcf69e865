package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.jobfile.DocumentSplitter;
import dev.softvsp.rcar.jobfile.JobReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;

/** Gives any bytes to the job-file reader. Run it by name, with {@code JAZZER_FUZZ=1}. */
class JobFileFuzzer {
  private static final Path FOLDER = Path.of("target");

  static List<byte[]> seeds() {
    String start =
        "{'id':'a','buffers':{'i':{'size':N},'o':{'size':N,'save':'o'},'x':{'size':N}},"
            .replace("N", "" + FuzzSeeds.BYTES)
            .replace('\'', '"');
    List<byte[]> seeds = new ArrayList<>();
    for (String job : FuzzSeeds.jobs("i+16", "o", "x")) {
      seeds.add((start + job + "}").getBytes(StandardCharsets.UTF_8));
    }
    String first = new String(seeds.getFirst(), StandardCharsets.UTF_8);
    seeds.add((first + "\r\n").getBytes(StandardCharsets.UTF_16));
    return seeds;
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "3m")
  void fuzz(byte[] file) throws IOException {
    if (file != null) {
      feed(file);
    }
  }

  /** Checks each line, runs it if its buffers are small, and returns how many ran to the end. */
  static int feed(byte[] file) throws IOException {
    int ran = 0;
    try (DocumentSplitter lines = new DocumentSplitter(new ByteArrayInputStream(file), true)) {
      for (String text = lines.next(); text != null; text = lines.next()) {
        try {
          VspmJob job = VspmJob.parse(text, FOLDER);
          job.check(Chip.H3);
          if (job.check(Chip.HOST).isAccepted() && isSmall(text)) {
            Verdict verdict = job.run(Chip.HOST).verdict();
            assertThat(verdict.code()).isIn(0, -10);
            ran += verdict.isAccepted() ? 1 : 0;
          }
        } catch (JobFormatException e) {
          assertThat(e.getMessage()).isNotBlank().hasSizeLessThan(2000);
        }
      }
    }
    return ran;
  }

  private static boolean isSmall(String text) {
    return JobReader.read(text, FOLDER).buffers().stream()
        .allMatch(buffer -> buffer.file() == null && buffer.size() <= 1 << 20);
  }
}
