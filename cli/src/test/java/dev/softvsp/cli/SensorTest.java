package dev.softvsp.cli;

import static dev.softvsp.cli.Run.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensorTest {
  private static final String PIPED = "convert - - --raw --in-format ";
  private static final String SQUARE = PIPED + "SRGGB16 --in-size 2x2 ";

  @TempDir Path folder;

  private Path file(String name, String bytes) throws IOException {
    return Files.writeString(folder.resolve(name), bytes, StandardCharsets.ISO_8859_1);
  }

  private static String words(int... samples) {
    return IntStream.of(samples)
        .mapToObj(sample -> text(sample & 255, sample >> 8))
        .collect(Collectors.joining());
  }

  private static int srgb(double light) {
    return (int) Math.round(255 * (1.055 * Math.pow(light, 1 / 2.4) - 0.055));
  }

  private static void assertPixel(int[] bytes, int offset, double... light) {
    for (int c = 0; c < light.length; c++) {
      assertThat(bytes[offset + c]).as("channel " + c).isCloseTo(srgb(light[c]), within(1));
    }
  }

  private static String record(int black, double red) {
    return "{\"SensorBlackLevels\":[%s,%s,%s,%s],\"ColourGains\":[%s,1],\"FrameDuration\":33333}"
        .formatted(black, black, black, black, red);
  }

  @Test
  void rawToRawKeepsTheSamples() {
    String packed = text(1, 2, 3, 255, 0b11_10_01_00);
    String line = PIPED + "pBAA --in-size 4x1";
    assertThat(Run.piping(packed, line).out()).isEqualTo(packed);
    assertThat(Run.piping(packed, line + " --format SBGGR10").out())
        .isEqualTo(words(4, 9, 14, 1023));
    Run cropped = Run.piping(packed, line + " --format SGBRG16 --crop 2x1+1+0");
    assertThat(cropped.out()).isEqualTo(words(9 << 6, 14 << 6));
  }

  @Test
  void thePisStrideIsUsedOnlyIfTheLengthAgrees() throws IOException {
    String line = "convert ? - --raw --in-format R16 --in-size 2x2";
    Path padded = file("padded", "abcd" + ".".repeat(60) + "efgh" + ".".repeat(60));
    Run run = Run.piping("", line, padded);
    assertThat(run.out()).isEqualTo("abcdefgh");
    assertThat(run.err()).contains("stride, 64", "--in-stride 4");
    assertThat(Run.piping("", line + " --in-stride 4 --frames 1", padded).out())
        .isEqualTo("abcd....");
    assertThat(Run.piping("", line, file("tight", "abcdefgh")))
        .isEqualTo(new Run(0, "abcdefgh", ""));
  }

  @Test
  void defaultsAreStatedAndMakeAFlatFrameGrey() {
    Run run =
        Run.piping(
            words(4096 + 6144, 4096 + 12288, 4096 + 12288, 4096 + 3072), SQUARE + "--format RGB24");
    assertPixel(run.bytes(), 0, 0.2, 0.2, 0.2);
    assertThat(run.err()).contains("black as 4096", "grey-world gives gains of 2.00,4.00");
  }

  @Test
  void aTuningFileGivesWhatTheSideFileDoesNot() throws IOException {
    Path tuning =
        file(
            "camera.json",
            """
            {"rpi.black_level": {"black_level": 0}, "rpi.awb": {"ct_curve": [3000, 0.5, 0.25]},
             "rpi.ccm": {"ccms": [{"ct": 3000, "ccm": [0, 0, 1, 0, 1, 0, 1, 0, 0]}]},
             "rpi.contrast": {"gamma_curve": [0, 0, 13107, 26214, 65535, 65535]}}
            """);
    String frame = words(2570, 2570, 2570, 2570);
    String line = SQUARE + "--format RGB24 --tuning ? --metadata ?";
    Run run = Run.piping(frame, line, tuning, file("m.json", "{\"ColourTemperature\": 3000}"));
    assertThat(run.bytes()).startsWith(80, 20, 40);
    assertThat(run.err()).doesNotContain("guess", "black");
    assertThat(Run.piping(frame, line + " --linear", tuning, file("m.json", record(0, 3))).bytes())
        .startsWith(10, 10, 30);
    assertThat(Run.piping(frame, SQUARE + "--format RGB24").err())
        .contains("--tuning", "/usr/share/libcamera");
  }

  @Test
  void autoExposureIsOneGainForAWholeRecording() {
    String frames = words(1028, 1028, 1028, 1028, 514, 514, 514, 514);
    Run run =
        Run.piping(
            frames,
            PIPED + "R16 --in-size 2x2 --format GREY --black-level 0 --exposure auto --linear");
    assertThat(run.bytes()).containsExactly(41, 41, 41, 41, 20, 20, 20, 20);
    assertThat(run.err()).contains("--exposure as 10.20");
  }

  @Test
  void flagsWinOverTheMetadata() throws IOException {
    String flags = "--format RGB24 --black-level 0 --white-balance 2,1.5 --exposure 2 --metadata ?";
    Run run =
        Run.piping(words(8192, 8192, 8192, 8192), SQUARE + flags, file("m.json", record(4096, 3)));
    assertPixel(run.bytes(), 0, 0.5, 0.25, 0.375);
  }

  @Test
  void eachFrameTakesItsOwnRecord() throws IOException {
    Path side = file("m.json", "[" + record(0, 1) + "," + record(0, 2) + "," + record(0, 4) + "]");
    String frame = words(8192, 8192, 8192, 8192);
    Run run = Run.piping(frame.repeat(4), SQUARE + "--format RGB24 --start 1 --metadata ?", side);
    assertPixel(run.bytes(), 0, 0.25, 0.125, 0.125);
    assertPixel(run.bytes(), 12, 0.5, 0.125, 0.125);
    assertPixel(run.bytes(), 24, 0.5, 0.125, 0.125);
    assertThat(run.err()).contains("3 record(s), fewer than the frames");

    Run video =
        Run.piping(
            frame.repeat(2), "convert - - --in-format RG16 --in-size 2x2 --metadata ?", side);
    assertThat(video.out()).startsWith("YUV4MPEG2").contains(" F30:1 ");
    assertThat(video.err()).contains("3 records for 2 frame(s)");
  }

  @Test
  void aRecordingBecomesNumberedDngsOrSaysWhatIsLeftOut() throws IOException {
    String frames = "abcdefghijklmnop";
    String line = "convert - ? --in-format SRGGB16 --in-size 2x2";
    assertThat(Run.piping(frames, line, folder.resolve("one.dng")).err())
        .contains("holds one frame");
    assertThat(Run.piping(frames, line, folder.resolve("f%04d.dng")).status()).isZero();
    assertThat(Files.readString(folder.resolve("f0001.dng"), StandardCharsets.ISO_8859_1))
        .contains("ijklmnop");
  }

  @Test
  void aGreyPictureFileIsReadAsSamples() throws IOException {
    Path picture = file("samples.pgm", "P5 2 2 65535 abcdefgh");
    assertThat(Run.piping("", "convert ? - --raw --in-format SBGGR16", picture).out())
        .isEqualTo("badcfehg");
  }

  @Test
  void histogramCountsTheDevelopedPicture() {
    String line = "histogram - --in-format Y16 --in-size 2x1 --black-level 256 --json --only hgo";
    assertThat(Run.piping(words(256, 65535), line).out())
        .contains("\"min\":0,\"max\":255,\"sum\":255");
  }

  @ParameterizedTest
  @CsvSource({
    "SRGGB16 --size 4x4, --crop is the only operation",
    "SRGGB16 --hflip, --crop is the only operation",
    "SRGGB16 --exposure 2, which --exposure and --linear do not change",
    "SRGGB16 --format SBGGR16, use --format RGGB_16",
    "SRGGB16 --format RGB24 --deinterlace 2d, no fields",
    "SRGGB16 --white-balance 2, grey-world",
    "SRGGB16 --exposure NaN, expected a gain",
    "YUYV --format SRGGB16, is a picture",
    "YUYV --black-level 0, --black-level is for a sensor's samples"
  })
  void refusesWhatCannotApply(String flags, String advice) {
    Run run = Run.piping("abcdefgh", PIPED + flags + " --in-size 2x2");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(advice);
    assertThat(run.out()).isEmpty();
  }
}
