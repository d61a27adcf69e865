package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.softvsp.manager.Chip;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Compares the shipped jobs with the sunset's own samples. */
class ExampleJobsTest {
  private static final Path FOLDER = Path.of("../examples/jobs");
  private static final int HEADER = 69;
  private static final int WIDTH = 336;
  private static final int HEIGHT = 188;

  private static byte[] sunset;

  @BeforeAll
  static void readSunset() throws IOException {
    sunset = Files.readAllBytes(FOLDER.resolve("../sunset.y4m"));
  }

  private static JobResult run(String name) throws IOException {
    JobResult result = VspmJob.parse(Files.readString(FOLDER.resolve(name)), FOLDER).run(Chip.H3);
    assertThat(result.verdict()).hasToString("0 R_VSPM_OK");
    assertThat(result.verdict().warnings()).isEmpty();
    return result;
  }

  private static double red(int x, int y) {
    return red(x, y, 0);
  }

  /** By BT.601, at an even column, from samples with these bits inverted. */
  private static double red(int x, int y, int inverted) {
    int luma = (sunset[HEADER + y * WIDTH + x] & 255) ^ inverted;
    int cr =
        (sunset[HEADER + WIDTH * HEIGHT * 5 / 4 + y / 2 * (WIDTH / 2) + x / 2] & 255) ^ inverted;
    return Math.clamp((luma - 16) * 255.0 / 219 + 1.402 * (cr - 128) * 255 / 224, 0, 255);
  }

  /** The mean of an error over a grid of points in the sunset. */
  private static double mean(ToDoubleBiFunction<Integer, Integer> error) {
    return IntStream.range(0, WIDTH * HEIGHT / 2)
        .mapToDouble(i -> error.applyAsDouble(2 * i % WIDTH, 2 * i / WIDTH))
        .average()
        .orElseThrow();
  }

  @Test
  void enlarge() throws IOException {
    ByteBuffer out = run("enlarge.json").buffer("out");
    assertThat(mean((x, y) -> Math.abs((out.get(y * 5376 + x * 8 + 2) & 255) - red(x, y))))
        .isLessThan(3);
  }

  @Test
  void layers() throws IOException {
    ByteBuffer out = run("layers.json").buffer("out");
    IntBinaryOperator red = (x, y) -> out.get(y * 1056 + x * 3) & 255;
    assertThat(red.applyAsInt(0, 0)).isEqualTo(0xF4);
    assertThat((double) red.applyAsInt(28, 42)).isCloseTo(red(20, 30), within(1.5));
    assertThat((double) red.applyAsInt(308, 162))
        .isCloseTo((red(300, 150) * 95 + 0x10 * 160) / 255, within(1.5));
    // The raster operation inverts Y and Cr, before the conversion.
    assertThat((double) red.applyAsInt(250, 30)).isCloseTo(red(130, 80, 255), within(1.5));
  }

  @Test
  void deinterlace() throws IOException {
    ByteBuffer out = run("deinterlace.json").buffer("out");
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      assertThat(out.get(2 * (WIDTH * HEIGHT + i))).isEqualTo(sunset[HEADER + i]);
    }
  }

  @Test
  void panel() throws IOException {
    JobResult result = run("panel.json");
    ByteBuffer out = result.buffer("out");
    assertThat(mean((x, y) -> Math.abs((out.get(x * HEIGHT + HEIGHT - 1 - y) & 0xE0) - red(x, y))))
        .isLessThan(16);
    ByteBuffer counts = result.buffer("counts");
    assertThat(IntStream.range(0, 64).map(bin -> counts.getInt(4 * bin)).sum())
        .isEqualTo(WIDTH * HEIGHT);
    assertThat(result.saves()).containsEntry("counts", Path.of("panel.hgo")).hasSize(2);
  }
}
