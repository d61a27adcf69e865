package dev.softvsp.cli;

import static dev.softvsp.cli.Run.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people bring them, where it is the command that decides what they mean. */
class RealFilesTest {
  @TempDir Path folder;

  private Path file(String name, String bytes) throws IOException {
    return Files.writeString(folder.resolve(name), bytes, StandardCharsets.ISO_8859_1);
  }

  private Path blank(String name, long length) throws IOException {
    Path path = folder.resolve(name);
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(length);
    }
    return path;
  }

  /** The strides are of COMP1 and 16 bits on a Pi 5, and of CSI-2 packing on a Pi 4. */
  @ParameterizedTest
  @CsvSource({
    "640, 480, 640, 1280, 10, 800", "1640, 1232, 1664, 3328, 10, 2080",
        "1920, 1080, 1920, 3840, 10, 2400",
    "3280, 2464, 3328, 6592, 10, 4128", "1332, 990, 1344, 2688, 10, 1696",
        "2028, 1080, 2048, 4096, 12, 3072",
    "2028, 1520, 2048, 4096, 12, 3072", "4056, 3040, 4096, 8128, 12, 6112",
        "1536, 864, 1536, 3072, 10, 1920",
    "2304, 1296, 2304, 4608, 10, 2880", "4608, 2592, 4608, 9216, 10, 5760",
        "1456, 1088, 1472, 2944, 10, 1824",
    "1296, 972, 1344, 2624, 10, 1632", "2592, 1944, 2624, 5184, 10, 3264"
  })
  void eachPiModeHasItsStride(int width, int height, int compressed, int wide, int bits, int packed)
      throws IOException {
    Map<String, Integer> strides =
        Map.of("BGGR_PISP_COMP1", compressed, "SBGGR16", wide, "SBGGR" + bits + "_CSI2P", packed);
    for (Map.Entry<String, Integer> form : strides.entrySet()) {
      Path dump = blank("dump", (long) form.getValue() * height);
      Run run =
          Run.piping(
              "",
              "info ? --in-size " + width + "x" + height + " --in-format " + form.getKey(),
              dump);
      assertThat(run.err()).contains("stride, " + form.getValue() + ",");
      assertThat(run.out()).containsPattern("Frames +1\n").doesNotContain("left over");
    }
  }

  @Test
  void aPisStrideAlsoServesForAPipeAndACutOffRecording() {

    Run run =
        Run.piping(
            "x".repeat(1344 * 972) + "cut",
            "info - --in-format BGGR_PISP_COMP1 --in-size 1296x972");
    assertThat(run.err()).contains("stride, 1344", "--in-stride 1296");
    assertThat(run.out()).contains("3 bytes are left over");
  }

  @ParameterizedTest
  @CsvSource({"1296, 972, 1024", "1456, 1088, 3840", "1536, 864, 4096"})
  void blackIsThatOfTheSensorWithThatSize(int width, int height, int black) throws IOException {
    String line = "convert ? - --container pgm --format GREY --crop 2x1 --in-format R16 --in-size ";
    Path dump =
        file(
            "dump", text(0, black >> 8, 0, (black >> 8) + 1) + "\0".repeat(2 * width * height - 4));
    Run run = Run.piping("", line + width + "x" + height, dump);
    assertThat(run.err()).contains("black as " + black);
    // One 250th of the range is 13 on the sRGB curve.
    assertThat(run.out()).endsWith(text(0, 13));
  }

  @Test
  void anAmbiguousLengthGetsEveryCandidate() throws IOException {
    Path dump = blank("dump", 4608 * 2592);
    assertThat(Run.piping("", "info ?", dump).out())
        .containsPattern("4608x2592 \\w+_COMP1, 1 frame")
        .containsPattern("2304x1296 \\w+_COMP1, 4 frames")
        .containsPattern("1536x864 \\w+_COMP1, 9 frames")
        .containsPattern("2304x1296 \\w+_10, 2 frames");
    Run run = Run.piping("", "convert ? - --in-format BGGR_PISP_COMP1", dump);
    assertThat(run.err()).contains("need --in-size WxH", "softvsp info " + dump);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aSizeInTheNameComesFirstAndPaddingIsConsidered() throws IOException {
    assertThat(Run.piping("", "info ?", blank("clip_100x60.yuv", 9000)).out())
        .contains("--in-format NV12 --in-size 100x60");
    assertThat(Run.piping("", "info ?", blank("dump", 2048 * 1088 * 3 / 2)).out())
        .contains("1920x1080 --in-padded-height 1088 --in-stride 2048");
  }

  @ParameterizedTest
  @CsvSource({"I420, 27", "NV12, 27", "YUYV, 36"})
  void oddSizesRoundChromaUp(String format, int bytes) {
    String line = "convert - - --raw --in-size 5x3 --in-format " + format;
    assertThat(Run.piping("x".repeat(bytes), line)).isEqualTo(new Run(0, "x".repeat(bytes), ""));
    assertThat(Run.piping("x".repeat(22), line).err()).contains(bytes + " bytes", "22");
  }

  @Test
  void aFamilysPaddingIsWrittenToo() {
    String line = "convert - - --raw --in-format GREY --in-size 3x2 --format ";
    assertThat(Run.piping("abcdef", line + "gst:GRAY8").out()).isEqualTo("abc\0def\0");
    assertThat(Run.piping("abcdef", line + "gray").out()).isEqualTo("abcdef");
  }

  @Test
  void androidsYv12HasEveryStrideRoundedUp() {
    String frame = "%-16s%-16s%-16s%-16s".formatted("ab", "cd", "V", "U");
    assertThat(
            Run.piping(
                frame, "convert - - --raw --in-format android:YV12 --in-size 2x2 --format I420"))
        .isEqualTo(new Run(0, "abcdUV", ""));
  }

  @Test
  void deepY4mIsRoundedWithANotice() {
    Run run =
        Run.piping(
            "YUV4MPEG2 W1 H1 C444p10\nFRAME\n" + text(0x91, 1, 0x93, 1, 0, 2), "convert - - --raw");
    assertThat(run.bytes()).containsExactly(100, 101, 128);
    assertThat(run.err()).contains("standard input", "10", "8 bits").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "C420jpeg, '', 255, 'BT.601, limited range'",
    "C420jpeg XCOLORRANGE=FULL, '', 235, BT.601 (",
    "XCOLORRANGE=FULL, --range limited, 255, BT.601 (",
    "XCOLORRANGE=LIMITED, --range full, 235, BT.601 ("
  })
  void onlyTheRangeTagMeansFullRangeAndTheFlagWins(
      String tags, String flag, int level, String note) {
    Run run =
        Run.piping(
            "YUV4MPEG2 W1 H1 " + tags + "\nFRAME\n" + text(235, 128, 128),
            "convert - - --raw --format rgb24 " + flag);
    assertThat(run.bytes()).containsExactly(level, level, level);
    assertThat(run.err()).contains(note);
  }

  @ParameterizedTest
  @CsvSource({
    "out.yuv, raw frames of 1x1 RGB",
    "out.pgn, did you mean png?",
    "out.mp4, cannot be written"
  })
  void rawOutputThatMaySurpriseIsNoted(String name, String note) {
    assertThat(Run.piping("P6 1 1 255 abc", "convert - ?", folder.resolve(name)).err())
        .contains(note);
  }

  @ParameterizedTest
  @ValueSource(strings = {"info ?", "convert ? -", "histogram ?"})
  void compressedVideoGetsADecodersCommand(String line) throws IOException {
    assertThat(Run.piping("", line, file("a.mp4", "....ftypisom")).err())
        .contains("ffmpeg -i", "format=yuv420p|", "yuv4mpegpipe");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two words",
        "100% %s %n",
        "my%20dog",
        "@list",
        "-dash",
        "${HOME}",
        "a@1,2",
        "Işık 写真 صورة"
      })
  void anyNameServesForAnyFile(String name) throws IOException {
    assumeTrue(
        Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode(name));
    Path in = file(name + ".pgm", "P5 1 1 255 a");
    Path table = file(name + ".cube", "LUT_1D_SIZE 2\n1 1 1\n0 0 0\n");
    Path out = folder.resolve(name + ".ppm");
    Run.piping("", "convert --overlay ? --lut ? -- ? ?", in, table, in, out).bytes();
    assertThat(Run.piping("", "convert ? - --raw", out).bytes()).containsOnly(255 - 'a');
    assertThat(Run.piping("", "info ?", folder.resolve(name)).err())
        .contains(name + ": no such file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLanguageChangesNothing(String language) throws IOException {
    Path dump = blank("DUMP.BIN", 640 * 480);
    List<String> lines =
        List.of(
            "convert - - --container TIFF --in-format sbggr16 --in-size 2X2 --exposure 1.5",
            "convert - - --in-format i420 --in-size 2x2 --fps 12.5 --size 4x --filter BILINEAR"
                + " --range LIMITED",
            "convert - - --FILTER nearest",
            "convert - - --in-format LIBYUV:I402",
            "histogram - --in-format ffmpeg:gray --in-size 2x2",
            "histogram - --in-format LIBYUV:I400 --in-size 2x2 --json",
            "info ?",
            "formats");
    Supplier<List<Run>> runs =
        () -> lines.stream().map(line -> Run.piping("abcdefgh", line, dump)).toList();
    List<Run> usual = runs.get();
    assertThat(usual).extracting(Run::status).containsExactly(0, 0, 2, 2, 0, 0, 0, 0);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      assertThat(runs.get()).isEqualTo(usual);
    } finally {
      Locale.setDefault(before);
    }
  }
}
