package dev.softvsp.cli;

import static dev.softvsp.cli.Run.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EffectsTest {
  private static final String RAW = "convert - - --raw -q --in-format ";

  @TempDir Path folder;

  private Path file(String name, String bytes) throws IOException {
    return Files.writeString(folder.resolve(name), bytes, StandardCharsets.ISO_8859_1);
  }

  @Test
  void overlaysStackInOrderBeforeTheRotation() throws IOException {
    Path wide = file("logo@2x.ppm", "P6 2 1 255 aaabbb");
    Path dot = file("dot.ppm", "P6 1 1 255 ccc");
    String line = RAW + "RGB24 --in-size 4x1 --hflip --overlay ? --overlay ? --overlay ?";
    Run run =
        Run.piping(
            ".".repeat(12),
            line,
            Path.of(wide + "@-1,0"),
            Path.of(wide + "@2,0"),
            Path.of(dot + "@3,0"));
    assertThat(run).isEqualTo(new Run(0, "cccaaa...bbb", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --hardware"})
  void aV4l2TableAppliesToYcbcrEvenAfterAnRgbOverlayOrCube(String convention) throws IOException {
    // Little-endian words of Cr, Y and Cb: luma is inverted, and chroma is fixed.
    String words =
        IntStream.range(0, 256)
            .mapToObj(level -> text(60, 255 - level, 200, 0))
            .collect(Collectors.joining());
    Path table = file("table.lut", words);
    Path white = file("white.ppm", "P6 1 1 255 " + text(255, 255, 255));
    Path same = file("same.cube", "LUT_1D_SIZE 2\n0 0 0\n1 1 1");
    String in = text(16, 16, 128, 128, 128, 128);
    String line = RAW + "I444 --in-size 2x1" + convention + " --overlay ?";
    int[] expected = {255 - 235, 255 - 16, 60, 60, 200, 200};
    assertThat(Run.piping(in, line + " --lut ?", white, table).bytes()).isEqualTo(expected);
    assertThat(Run.piping(in, line + " --lut ? --lut ?", white, same, table).bytes())
        .isEqualTo(expected);
  }

  @Test
  void aCubeGradesVideoInRgbAndKeepsItsRange() throws IOException {
    Path negative = file("negative.cube", "LUT_1D_SIZE 2\n1 1 1\n0 0 0");
    String header = "YUV4MPEG2 W1 H1 F25:1 Ip A1:1 C444 XCOLORRANGE=FULL\nFRAME\n";
    Run run = Run.piping(header + text(5, 128, 128), "convert - - --clu ?", negative);
    assertThat(run.out()).isEqualTo(header + text(250, 128, 128));
    assertThat(run.err()).contains("taking the input as BT.601");
  }

  @Test
  void tetrahedralInterpolationKeepsGreyOffTheOtherCorners() throws IOException {
    Path redCorners = file("red.cube", "LUT_3D_SIZE 2\n0 0 0\n" + "1 0 0\n".repeat(6) + "1 1 1");
    String line = RAW + "RGB24 --in-size 1x1 --clu ?";
    String grey = text(51, 51, 51);
    // Trilinear gives black (4/5)^3 of the weight, and white (1/5)^3.
    assertThat(Run.piping(grey, line, redCorners).bytes()).containsExactly(124, 2, 2);
    assertThat(Run.piping(grey, line + " --lut-interp tetrahedral", redCorners).bytes())
        .containsExactly(51, 51, 51);
  }

  @Test
  void hsvGoesOutAndComesIn() {
    assertThat(Run.piping(text(0, 200, 0), RAW + "RGB24 --in-size 1x1 --format HSV32").bytes())
        .containsExactly(255, 85, 255, 200);
    assertThat(Run.piping(text(0, 255, 90), RAW + "HSV24 --in-size 1x1 --format RGB24").bytes())
        .containsExactly(90, 0, 0);
  }

  @Test
  void superResolutionDoublesTheScaledSize() {
    Run run = Run.piping("x".repeat(16), RAW + "GREY --in-size 4x4 --super-res 6 --size 3x1");
    assertThat(run.out()).isEqualTo("x".repeat(6 * 2));
  }

  @Test
  void sharpeningOvershootsAnEdgeAndBlurringSoftensIt() {
    String edge = text(100, 100, 100, 100, 140, 140, 140, 140).repeat(8);
    String line = RAW + "GREY --in-size 8x8 ";
    assertThat(Run.piping(edge, line + "--sharpen 24").bytes()[3]).isLessThan(100);
    assertThat(Run.piping(edge, line + "--blur 24").bytes()[3]).isBetween(101, 120);
  }

  @Test
  void ditherKeepsTheMeanOfALevelBetweenTwoSteps() {
    // RGB332's blue steps are 85 apart, so 42 is about half of one.
    String line = RAW + "RGB24 --in-size 16x16 --format RGB332 --dither";
    int[] pixels = Run.piping(text(0, 0, 42).repeat(256), line).bytes();
    assertThat(pixels).containsOnly(0, 1);
    assertThat(Arrays.stream(pixels).average().orElseThrow()).isCloseTo(42 / 85.0, within(0.07));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --super-res 7          | 2 | 1 to 6
          --blur 0               | 2 | 1 to 24
          --overlay logo.png@3   | 2 | expected FILE@X,Y
          --overlay none.png@1,2 | 1 | none.png: no such file
          --lut none.cube        | 1 | none.cube: no such file
          --dither               | 0 | --dither does nothing for GREY
          """)
  void mistakesAreNamed(String flags, int status, String message) {
    Run run = Run.piping("a", "convert - - --raw --in-format GREY --in-size 1x1 " + flags);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message);
  }
}
