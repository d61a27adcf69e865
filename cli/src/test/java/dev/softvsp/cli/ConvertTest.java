package dev.softvsp.cli;

import static dev.softvsp.cli.Run.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertTest {
  private static final String GREY_3X2 = "convert - - --raw --in-format GREY --in-size 3x2 ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "--rotate 90, daebfc",
    "--hflip --rotate 90, adbecf",
    "--vflip, defabc",
    "--rotate 180 --crop 2x1+1+1, fe",
    "--size 4x --filter nearest --crop 2x1, aabbaabb"
  })
  void operationsKeepTheirOrderWhateverTheFlags(String flags, String expected) {
    assertThat(Run.piping("abcdef", GREY_3X2 + flags)).isEqualTo(new Run(0, expected, ""));
  }

  @Test
  void choosesFrames() {
    String line = "convert - - --raw --in-format GREY --in-size 1x1 --start ";
    assertThat(Run.piping("abcde", line + "1 --frames 3").out()).isEqualTo("bcd");
    assertThat(Run.piping("abcde", line + "5").err())
        .contains("--start is 5, but the last frame is 4");
  }

  @Test
  void repacksPaddedFramesWithoutANote() {
    String flags =
        " --in-size 2x2 --in-stride 3 --in-padded-height 4 --in-format NV21 --format yuv420p";
    assertThat(Run.piping("ab.cd.......VU....", "convert - - --raw" + flags))
        .isEqualTo(new Run(0, "abcdUV", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "--threads 1, W4 H2 F30000:1001 It A10:11",
    "--size 2x2 --fps 12.5, W2 H2 F25:2 It A20:11",
    "--rotate 90, W2 H4 F30000:1001 Ip A11:10",
    "--crop 2x2 --size 4x2 --rotate 270, W2 H4 F30000:1001 Ip A11:5",
    "--vflip, W4 H2 F30000:1001 Ib A10:11"
  })
  void theHeaderFollowsTheOperations(String flags, String tags) {
    String in =
        "YUV4MPEG2 W4 H2 F30000:1001 It A10:11 C420mpeg2 XYSCSS=420MPEG2 XCOLORRANGE=FULL\nFRAME\n";
    Run run = Run.piping(in + "x".repeat(12), "convert - - " + flags);
    assertThat(run.out())
        .startsWith("YUV4MPEG2 " + tags + " C420mpeg2 XCOLORRANGE=FULL\nFRAME\nxx");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--format I444, 81, 90, 240, 'writing BT.601, limited range'",
    "--format I444 --matrix bt709, 63, 102, 240, writing limited range",
    "--format yuvj444p, 76, 85, 255, writing BT.601 (",
    "--format I444 --matrix bt601 --range full, 76, 85, 255, ''"
  })
  void theFlagsDescribeYcbcrOutput(String flags, int y, int cb, int cr, String note) {
    Run run = Run.piping("P3 1 1 255 255 0 0", "convert - - --raw " + flags);
    int[] red = run.bytes();
    assertThat(red[0]).isCloseTo(y, within(1));
    assertThat(red[1]).isCloseTo(cb, within(1));
    assertThat(red[2]).isCloseTo(cr, within(1));
    assertThat(run.err()).contains(note).hasLineCount(note.isEmpty() ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource({
    "I444, 255",
    "I444 --range full, 235",
    "J444, 235",
    "I444 --hardware --matrix bt709, 255",
    "I444 --hardware --matrix bt709 --range full, 235"
  })
  void theFlagsDescribeYcbcrInput(String flags, int level) {
    Run run =
        Run.piping(
            text(235, 128, 128),
            "convert - - --raw --format RGB --in-size 1x1 --in-format " + flags);
    assertThat(run.bytes()).containsExactly(level, level, level);
  }

  @ParameterizedTest
  @CsvSource({"--threads 2, BT.709", "--hardware, BT.601"})
  void theMatrixFollowsTheSizeExceptOnHardware(String flag, String matrix) {
    Run run =
        Run.piping(
            "x".repeat(1280 * 3),
            "convert - - --raw --format RGB --in-size 1280x1 --in-format I444 " + flag);
    assertThat(run.err()).contains(matrix);
  }

  @Test
  void aPicturesGreyIsFullRangeAndVideosIsNot() {
    assertThat(Run.piping("P2 1 1 255 255", "convert - - --raw --format NV12").bytes())
        .containsExactly(235, 128, 128);
    assertThat(Run.piping("P2 1 1 255 128", "convert - - --raw --format RGB").bytes())
        .containsExactly(128, 128, 128);
    assertThat(
            Run.piping("YUV4MPEG2 W1 H1\nFRAME\n" + text(235, 9, 9), "convert - - --container pgm")
                .out())
        .isEqualTo("P5\n1 1\n255\n" + text(255));
  }

  @Test
  void aPngBecomesRawBytesInRgbOrder() {
    String png = Run.piping("P6 1 1 255 abc", "convert - - --container png").out();
    assertThat(png).startsWith("\211PNG");
    assertThat(Run.piping(png, "convert - - --raw").out()).isEqualTo("abc");
  }

  /** The stored picture is four flat areas, "ab" over "cd", which JPEG keeps exactly. */
  @ParameterizedTest
  @CsvSource({
    "1, abcd", "2, badc", "3, dcba", "4, cdab", "5, acbd", "6, cadb", "7, dbca", "8, bdac"
  })
  void appliesExifOrientation(int orientation, String shown) {
    String jpeg =
        Run.piping("P5 2 2 255 abcd", "convert - - --container jpg --size 32x16 --filter nearest")
            .out();
    String exif =
        "Exif\0\0MM\0*\0\0\0\b\0\1\1\22\0\3\0\0\0\1\0" + text(orientation) + "\0".repeat(6);
    String file = text(0xFF, 0xD8, 0xFF, 0xE1, 0, exif.length() + 2) + exif + jpeg.substring(2);
    assertThat(Run.piping(file, "convert - - --raw --size 2x2 --filter nearest").out())
        .isEqualTo(shown);
    assertThat(Run.piping(file, "convert - -").out())
        .contains(orientation < 5 ? "W32 H16" : "W16 H32");
  }

  @Test
  void seriesGoOutAndComeBack() {
    Path series = folder.resolve("f %04d.png");
    Run.piping("abc", "convert - ? --in-format GREY --in-size 1x1", series).bytes();
    assertThat(folder.resolve("f 0002.png")).exists();
    assertThat(Run.piping("", "convert ? - --raw", series).out()).isEqualTo("abc");
  }

  @Test
  void picturesOfSeveralSizesNeedASizeToShareAFile() {
    String pictures = "P5 1 1 255 aP5 2 1 255 bb";
    assertThat(Run.piping(pictures, "convert - - --raw --size 1x1").out()).isEqualTo("ab");
    assertThat(Run.piping(pictures, "convert - - --raw").err())
        .contains("from 1x1 GREY to 2x1 GREY", "--size");
    Run.piping(pictures, "convert - ?", folder.resolve("%d.pgm")).bytes();
    assertThat(folder.resolve("1.pgm")).hasContent("P5\n2 1\n255\nbb");
  }

  @Test
  void aSinglePictureTakesTheFirstFrameAndSaysSo() {
    Path png = folder.resolve("one.png");
    assertThat(Run.piping("ab", "convert - ? --in-format GREY --in-size 1x1", png).err())
        .contains("%04d");
    assertThat(Run.piping("", "convert ? - --raw", png).out()).isEqualTo("a");
  }

  @Test
  void aCutOffFrameIsReportedAfterTheWholeOnes() {
    Run run = Run.piping("abcdefgh", GREY_3X2 + "--threads 1");
    assertThat(run.bytes()).hasSize(6);
    assertThat(run.err()).contains("standard input: 2 bytes are left over");
    assertThat(Run.piping("abcdefgh", GREY_3X2 + "--quiet").err()).isEmpty();
  }

  @Test
  void explainStaysOffStandardOutput() {
    Run run = Run.piping("abcdef", GREY_3X2 + "--explain");
    assertThat(run.out()).isEqualTo("abcdef");
    assertThat(run.err()).startsWith("3x2 GREY BT601_FULL to 3x2 GREY BT601_FULL");
  }

  @Test
  void theExampleConverts() {
    Path png = folder.resolve("sunset.png");
    Run.piping("", "convert ../examples/sunset.y4m ? --size 672x376", png).bytes();
    assertThat(Run.piping("", "info ?", png).out()).contains("PNG", "672x376");
  }
}
