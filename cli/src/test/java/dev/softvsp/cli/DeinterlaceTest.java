package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeinterlaceTest {
  private static final String FRAME = "FRAME\naabb";

  private static Run convert(String tags, String frames, String flags) {
    return Run.piping(
        "YUV4MPEG2 W2 H2 F30000:1001 Cmono " + tags + "\n" + frames, "convert - - " + flags);
  }

  @ParameterizedTest
  @CsvSource({
    "It, --deinterlace 2d, aaaabbbb",
    "Ib, --deinterlace 2d, bbbbaaaa",
    "It, --deinterlace 2d --field-order bottom --rate frame, bbbb",
    "Ip, --deinterlace 2d, aaaabbbb",
    "It, --deinterlace weave --rate frame, aabb"
  })
  void theOrderComesFromTheHeaderOrTheFlag(String tag, String flags, String pixels) {
    assertThat(convert(tag, FRAME, flags + " --raw").out()).isEqualTo(pixels);
  }

  @ParameterizedTest
  @CsvSource({
    "adaptive, F60000:1001, 20",
    "adaptive --rate frame, F30000:1001, 10",
    "telecine, F24000:1001, 8"
  })
  void theOutputHeaderStatesTheNewRate(String flags, String rate, int frames) {
    String out = convert("It", FRAME.repeat(10), "--deinterlace " + flags).out();
    assertThat(out.substring(0, out.indexOf('\n'))).contains(rate + " Ip");
    assertThat(out.substring(out.indexOf('\n') + 1)).isEqualTo(FRAME.repeat(frames));
  }

  @Test
  void progressiveFramesOfAMixedStreamPassThrough() {
    Run run =
        convert("Im", "FRAME Itii\naabbFRAME I1pp\nccddFRAME Ibii\neeff", "--deinterlace 2d --raw");
    assertThat(run.out()).isEqualTo("aaaabbbbccddccddffffeeee");
  }

  @Test
  void aGuessedOrderIsNotedAndAStrayRateRefused() {
    assertThat(convert("Ip", FRAME, "--deinterlace adaptive").err())
        .contains("not marked as interlaced");
    assertThat(convert("It", FRAME, "--rate frame").status()).isEqualTo(2);
  }
}
