package dev.softvsp.cli;

import static dev.softvsp.cli.Run.text;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorFlagsTest {
  private static final String RED_IN_BT601 = text(81, 90, 240);
  private static final String YCBCR = "convert - - --raw --in-format YUV24 --in-size 1x1 ";

  /** Green under alpha 0, and red under alpha 51, which is a fifth. */
  private static final String CLEAR = text(0, 255, 0, 0, 255, 0, 0, 51);

  private static final String PAM =
      "P7\nWIDTH 2\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n" + CLEAR;

  @Test
  void crossingFromSdToHdGetsANoteWhoseFlagConverts() {
    Run kept = Run.piping(RED_IN_BT601, YCBCR + "--size 1280x1");
    assertThat(kept.bytes()).startsWith(81, 90, 240);
    assertThat(kept.err()).contains("keeps the input's BT.601", "--out-matrix bt709");

    Run converted = Run.piping(RED_IN_BT601, YCBCR + "--size 1280x1 --out-matrix bt709");
    assertThat(converted.bytes()).startsWith(62, 102, 240);
    assertThat(converted.err()).doesNotContain("keeps");
    assertThat(Run.piping(RED_IN_BT601, YCBCR + "--size 640x1").err()).isEmpty();
    assertThat(Run.piping(RED_IN_BT601, YCBCR + "--size 1280x1 --matrix bt709").err()).isEmpty();
  }

  @Test
  void theRangeIsConvertedAndStated() {
    String line = "convert - - --in-format I444 --in-size 1x1 --out-range full";
    assertThat(Run.piping(text(235, 128, 128), line).out())
        .contains("XCOLORRANGE=FULL")
        .endsWith(text(255, 128, 128));
  }

  @Test
  void aNameThatStatesItsMatrixWinsWithANote() {
    Run run =
        Run.piping(
            "P6 1 1 255 " + text(255, 0, 0), "convert - - --raw --format H444 --matrix bt601");
    assertThat(run.bytes()).containsExactly(63, 102, 240);
    assertThat(run.err())
        .contains("BT.709, whatever --matrix says")
        .doesNotContain("limited range");
  }

  @Test
  void redHasItsBt2020Values() {
    String line = "convert - - --raw --format YUV24 --matrix bt2020";
    assertThat(Run.piping("P6 1 1 255 " + text(255, 0, 0), line).bytes())
        .containsExactly(74, 97, 240);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 255, 255, 255, 255, 204, 204",
    "--background black, 0, 0, 0, 51, 0, 0",
    "--background #0000FF, 0, 0, 255, 51, 0, 204",
    "--background none, 0, 255, 0, 255, 0, 0"
  })
  void transparencyIsLaidOverTheBackground(
      String flag, int r0, int g0, int b0, int r1, int g1, int b1) {
    Run run = Run.piping(PAM, "convert - - --container ppm " + flag);
    assertThat(run.bytes()).endsWith(r0, g0, b0, r1, g1, b1);
    assertThat(run.err().contains("laid over white")).isEqualTo(flag.isEmpty());
  }

  @Test
  void repackingADumpDropsAlphaAndSaysSo() {
    Run run = Run.piping(CLEAR, "convert - - --raw --in-format RGBA --in-size 2x1 --format RGB24");
    assertThat(run.bytes()).containsExactly(0, 255, 0, 255, 0, 0);
    assertThat(run.err()).contains("alpha", "dropped", "--background");
  }

  @Test
  void fitPadsOrCropsAndKeepsThePixelsShape() {
    String grey = "YUV4MPEG2 W3 H1 F25:1 A4:3 Cmono XCOLORRANGE=FULL\nFRAME\nabc";
    assertThat(Run.piping(grey, "convert - - --size 1x1 --fit crop").out())
        .contains(" A4:3 ")
        .endsWith("\nb");
    assertThat(Run.piping(grey, "convert - - --size 3x3 --fit pad --background 2e2e2e").out())
        .contains(" A4:3 ")
        .endsWith("...abc...");
    assertThat(Run.piping(grey, "convert - - --fit pad").err()).contains("--size WxH");
  }
}
