package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensorDiagnosticsTest {
  private static final String DOUBT = "(?s).*(below black|clipped|bits hold).*";

  @TempDir Path folder;

  /** Returns 64x128 words from a range, with one hot pixel and one dead. */
  private static String frame(int least, int most, int step, int hot) {
    Random random = new Random(1);
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < 64 * 128; i++) {
      int sample = i == 130 ? hot : i == 133 ? 0 : random.nextInt(least, most + 1) / step * step;
      words.append(Run.text(sample & 255, sample >> 8));
    }
    return words.toString();
  }

  private String notes(String frame, String output, String flags) {
    Run run = Run.piping(frame, "convert - ? --in-size 64x128 " + flags, folder.resolve(output));
    assertThat(run.status()).as(run.err()).isZero();
    return run.err();
  }

  @ParameterizedTest
  @CsvSource({
    "SBGGR12, 4096, 9000, 16, more than 12 bits, SBGGR16",
    "SGRBG10, 256, 4000, 1, more than 10 bits, SGRBG12",
    "R12, 1024, 16000, 1, more than 12 bits, R14",
    "SBGGR16, 64, 1000, 1, wholly below black, SBGGR10",
    "SBGGR16, 256, 4095, 1, wholly below black, SBGGR12",
    "SRGGB16, 250, 400, 1, wholly below black, SRGGB12",
    "R12, 64, 200, 1, wholly below black, R10"
  })
  void aWrongDepthGetsTheFormatThatWorks(
      String named, int least, int most, int step, String ambiguityNote, String right) {
    String frame = frame(least, most, step, 65520);
    for (String output : new String[] {"o.ppm", "o.dng"}) {
      assertThat(notes(frame, output, "--in-format " + named))
          .contains(ambiguityNote, "try --in-format " + right);
      assertThat(notes(frame, output, "--in-format " + right)).doesNotMatch(DOUBT);
    }
  }

  @Test
  void aDepthThatWouldStillBeTooDarkIsNotOffered() {
    assertThat(notes(frame(64, 120, 1, 0), "o.ppm", "--in-format SBGGR16"))
        .contains("SBGGR10")
        .doesNotContain("SBGGR12");
  }

  @Test
  void recodingTellsOfSamplesAboveTheDepth() {
    assertThat(notes(frame(4096, 60000, 1, 0), "o.raw", "--in-format SBGGR10 --format SBGGR10P"))
        .contains("try --in-format SBGGR16");
  }

  @ParameterizedTest
  @CsvSource({
    "1024, 3000, '', below black, --black-level 1024",
    "20000, 34000, ' --exposure 100', wholly clipped, --exposure 2.0",
    "3000, 34000, ' --exposure 1000', wholly clipped, --exposure 2.0",
    "9000, 20000, ' --white-balance 190,160', wholly clipped, --white-balance grey-world"
  })
  void aWrongSettingGetsTheFlagThatWorks(
      int least, int most, String flags, String ambiguityNote, String right) {
    String frame = frame(least, most, 64, 65472);
    assertThat(notes(frame, "o.ppm", "--in-format SBGGR16" + flags))
        .contains(ambiguityNote, "try " + right);
    assertThat(notes(frame, "o.ppm", "--in-format SBGGR16 " + right)).doesNotMatch(DOUBT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SBGGR16", "SBGGR10P", "SBGGR8"})
  void anOverexposedCaptureIsCalledClipped(String format) {
    String frame = Run.text(255).repeat(2 * 64 * 128);
    assertThat(notes(frame, "o.dng", "--frames 1 --in-format " + format))
        .contains("wholly clipped");
  }

  @ParameterizedTest
  @CsvSource({"3000, 5000", "4096, 4096", "3800, 4120", "4096, 65535"})
  void darkFramesAndBrightOnesRaiseNoAlarm(int least, int most) {
    assertThat(notes(frame(least, most, 1, 65535), "o.ppm", "--in-format SBGGR16"))
        .doesNotMatch(DOUBT);
  }

  /** The shading doubles the left and right quarters, which the imx219's 640x480 does not read. */
  private Run developWithTuning(String name, String size) throws IOException {
    String row = "2,2,2,2,1,1,1,1,1,1,1,1,2,2,2,2";
    Path tuning =
        Files.writeString(
            folder.resolve(name),
            "{\"rpi.alsc\": {\"luminance_strength\": 1, \"luminance_lut\": [%s]}}"
                .formatted((row + ",").repeat(11) + row));
    String line =
        "convert - - --raw --in-format MONO_8 --format GREY --linear --black-level 0 --frames 1";
    return Run.piping(
        Run.text(50).repeat(1536 * 864), line + " --tuning ? --in-size " + size, tuning);
  }

  @Test
  void aCroppedModeTakesItsPartOfTheShading() throws IOException {
    Run cropped = developWithTuning("vc4-imx219_noir.json", "640x480");
    assertThat(cropped.bytes()[0]).isEqualTo(50);
    assertThat(cropped.err()).contains("1280x960+1000+752");
    for (String name : new String[] {"ov5647.json", "imx708.json", "mine.json"}) {
      Run whole = developWithTuning(name, "640x480");
      assertThat(whole.bytes()[0]).isEqualTo(100);
      assertThat(whole.err()).doesNotContain("mode");
    }
  }

  @Test
  void anotherCamerasTuningIsPointedOut() throws IOException {
    assertThat(developWithTuning("imx219.json", "1536x864").err())
        .contains("named for the imx219", "a mode of the imx708");
  }
}
