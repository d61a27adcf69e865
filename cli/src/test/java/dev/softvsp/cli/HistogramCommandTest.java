package dev.softvsp.cli;

import static dev.softvsp.cli.Run.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistogramCommandTest {
  private static final String RGB_2X1 = "histogram - -q --in-format RGB24 --in-size 2x1 ";

  /** A pure red, and a green of saturation 153. */
  private static final String PIXELS = text(255, 0, 0, 40, 100, 40);

  @TempDir Path folder;

  /** Returns the words of a run's output that are not 0, by index. */
  private static Map<Integer, Integer> words(Run run, int bytes) {
    assertThat(run.bytes()).hasSize(bytes);
    ByteBuffer buffer =
        StandardCharsets.ISO_8859_1.encode(run.out()).order(ByteOrder.LITTLE_ENDIAN);
    return IntStream.range(0, bytes / 4)
        .filter(word -> buffer.getInt(4 * word) != 0)
        .boxed()
        .collect(Collectors.toMap(word -> word, word -> buffer.getInt(4 * word)));
  }

  @Test
  void writesABufferForEachFrame() {
    Run run = Run.piping(PIXELS + text(8, 8, 8).repeat(2), RGB_2X1 + "--max-rgb --hgo -");
    assertThat(words(run, 2 * 264))
        .isEqualTo(
            Map.of(
                0, 255 << 16 | 100, 1, 355, 2 + 25, 1, 2 + 63, 1, 66, 8 << 16 | 8, 67, 16, 70, 2));
  }

  @Test
  void writesHueBuffersInBothLayouts() {
    assertThat(words(Run.piping(PIXELS, RGB_2X1 + "--hgt -"), 776))
        .isEqualTo(Map.of(0, 255 << 16 | 153, 1, 408, 2 + 31, 16, 2 + 64 + 19, 16));
    assertThat(words(Run.piping(PIXELS, RGB_2X1 + "--hgt - --layout manager"), 800))
        .isEqualTo(Map.of(31, 16, 64 + 19, 16));
  }

  @Test
  void countsOnlyTheWindowAndItsSteps() {
    String line = "histogram - --in-format GREY --in-size 4x3 --bins 256 --layout manager --hgo - ";
    assertThat(words(Run.piping("abcdefghijkl", line + "--window 3x2+1+1 --skip 2,1"), 1088))
        .isEqualTo(Map.of((int) 'f', 1, (int) 'h', 1, (int) 'j', 1, (int) 'l', 1));
  }

  @Test
  void offsetBinaryChangesChromaStatistics() {
    String line = "histogram - --in-format I444 --in-size 1x1 --only hgo --json --offset-binary";
    assertThat(Run.piping(text(50, 100, 130), line).out())
        .contains("\"name\":\"Cr\",\"min\":2,", "\"name\":\"Y\",\"min\":50,", "\"Cb\",\"min\":28,");
  }

  @Test
  void rgbIsConvertedFor256Bins() {
    String line = "histogram - --in-format RGB24 --in-size 1x1 --bins 256 --only hgo --json";
    Run run = Run.piping(text(255, 0, 0), line);
    assertThat(run.out()).contains("\"name\":\"Y\",\"min\":81,");
    assertThat(run.err()).contains("luma of BT.601, limited range");
  }

  @ParameterizedTest
  @CsvSource({
    // 33 buffers of any mode have a length that 264 divides.
    "--bins 64, v4l2, R/Cr/H",
    "--max-rgb, v4l2, 'max(R,G,B)'",
    "--bins 256, v4l2, 'Y or max(R,G,B)'",
    "--bins 64, manager, R/Cr/H",
    "--max-rgb, manager, 'max(R,G,B)'",
    "--bins 256 --max-rgb, manager, 'Y or max(R,G,B)'"
  })
  void findsTheModeOfSavedBuffers(String mode, String layout, String channel) {
    String saved =
        Run.piping(PIXELS.repeat(33), RGB_2X1 + mode + " --hgo - --layout " + layout).out();
    String open = "histogram - --in-format VSPH --layout " + layout;
    assertThat(Run.piping(saved, open).out())
        .contains("33 frames summed, 66 pixels", "  " + channel);
    assertThat(Run.piping(saved, open + " --start 31 --frames 1 --hgo -").out())
        .isEqualTo(saved.substring(0, saved.length() / 33));
  }

  @Test
  void saysWhatASavedFileLeavesInDoubt() {
    String open = "histogram - --in-format VSPH";
    assertThat(Run.piping("\0".repeat(792), open).err()).contains("fits more than one mode");
    assertThat(Run.piping("\0".repeat(1032), open).err()).contains("Y or max(R,G,B)");
    assertThat(Run.piping("\0".repeat(1032), open + " --max-rgb").err()).isEmpty();
    assertThat(Run.piping("\0".repeat(1088), open).err()).contains("it fits --layout manager");
    assertThat(Run.piping("x".repeat(1000), open).err()).contains("792 or 1032 or 264");
    String cutOff = Run.piping(PIXELS, RGB_2X1 + "--hgo -").out() + "abc";
    assertThat(Run.piping(cutOff, open).err()).contains("3 bytes are left over");
  }

  @Test
  void printsEachFrameAsJson() {
    String json = Run.piping(PIXELS.repeat(3), RGB_2X1 + "--json --only hgt --start 1").out();
    assertThat(json)
        .startsWith("{\"source\":\"standard input\",\"frames\":[{\"frame\":1,\"hgt\":{\"min\":153,")
        .contains("{\"lower\":234,\"upper\":21,\"weights\":[" + "0,".repeat(31) + "16]}")
        .contains(",{\"frame\":2,")
        .endsWith("]}\n");
  }

  @Test
  void drawsInTheTerminalWithin80Columns() {
    byte[] bytes = Run.piping(PIXELS, RGB_2X1.strip()).out().getBytes(StandardCharsets.ISO_8859_1);
    List<String> lines = new String(bytes, StandardCharsets.UTF_8).lines().toList();
    assertThat(lines)
        .contains(
            "        R  min 40, max 255, mean 147.5",
            " 50.0% ┤" + " ".repeat(10) + "█" + " ".repeat(52) + "█",
            "2: H 64-106 │" + " ".repeat(2 * 19) + "██")
        .allMatch(line -> line.length() <= 80);
  }

  @Test
  void plotsAChartForEachUnit() throws IOException {
    Path file = folder.resolve("plot.png");
    assertThat(Run.piping(PIXELS, RGB_2X1 + "--plot ?", file)).isEqualTo(new Run(0, "", ""));
    BufferedImage both = ImageIO.read(file.toFile());
    assertThat(Run.piping(PIXELS, RGB_2X1 + "--only hgt --plot ?", file).status()).isZero();
    BufferedImage one = ImageIO.read(file.toFile());
    assertThat(one.getHeight()).isLessThan(both.getHeight());
    // The same map, labels and all, ends both pictures.
    assertThat(bottomLeft(both)).isEqualTo(bottomLeft(one));
    assertThat(Arrays.stream(bottomLeft(both)).distinct().count()).isGreaterThan(10);
  }

  private static int[] bottomLeft(BufferedImage image) {
    return image.getRGB(0, image.getHeight() - 300, 150, 300, null, 0, 150);
  }

  @Test
  void aFailureLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("hgo.bin"), "old");
    String broken = "YUV4MPEG2 W1 H1 Cmono\nFRAME\naGARBAGE\nb";
    assertThat(Run.piping(broken, "histogram - --hgo ?", file).status()).isEqualTo(1);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("hgo.bin");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --skip 3,1                            | 2 | each 1 (every pixel), 2 or 4
          --hue-areas 1,2,3                     | 2 | 12 bounds
          --hue-areas 0,9,8,9,9,9,9,9,9,9,9,9   | 2 | 8 follows 9
          --hgo - --json                        | 2 | two outputs go to standard output
          --plot chart.svg                      | 2 | name a .png file
          --in-format VSPH                      | 2 | no size or stride
          --window 1x1+2+0                      | 1 | lies outside the 2x1 picture
          """)
  void mistakesAreNamed(String flags, int status, String message) {
    Run run = Run.piping(PIXELS, RGB_2X1 + flags);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }
}
