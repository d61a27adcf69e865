package dev.softvsp.rcar.lower;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistogramUnitsTest {
  private static final int UNTOUCHED = 0x7F7F7F7F;

  private static JobFixture counting(JobFixture job, String unit, String settings) {
    return job.buffer(unit, "7f".repeat(unit.equals("hgo") ? 1088 : 800))
        .module(
            unit, "hard_addr=" + unit + " virt_addr=" + unit + " width=99 height=99 " + settings);
  }

  /**
   * Returns the counts that are not 0 by bin, and checks that only the first {@code written} words
   * of the buffer changed.
   */
  private static Map<Integer, Integer> counts(JobFixture job, String unit, int written) {
    var words =
        ByteBuffer.wrap(job.run().content(unit)).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int i = 0; i < words.limit(); i++) {
      if (i >= written) {
        assertThat(words.get(i)).isEqualTo(UNTOUCHED);
      } else if (words.get(i) != 0) {
        counts.put(i, words.get(i));
      }
    }
    return counts;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "step_mode=STEP_64; 192; {1=1, 8=1, 66=2, 128=1, 131=1}",
        "binary_mode=OFFSET_BINARY; 192; {1=1, 8=1, 66=2, 128=1, 131=1}",
        "maxrgb_mode=MAXRGB_ON; 192; {67=1, 72=1}",
        "step_mode=STEP_256; 256; {8=1, 9=1}",
        "step_mode=STEP_256 maxrgb_mode=MAXRGB_ON; 256; {12=1, 32=1}"
      })
  void modes(String settings, int written, String expected) {
    JobFixture job = counting(JobFixture.row("ff04080c ff200900"), "hgo", settings);
    assertThat(counts(job, "hgo", written)).hasToString(expected);
  }

  /** Each pixel's G is its index in a picture of 8 by 8, of which one pixel is written. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x_offset=1 y_offset=2 width=2 height=1; [17, 18]",
        "x_offset=1 y_offset=5 x_skip=SKIP_1_4 y_skip=SKIP_1_2; [41, 45, 57, 61]",
        "x_offset=8; []"
      })
  void windowAndSkipping(String settings, String expected) {
    String pixels =
        IntStream.range(0, 64).mapToObj("0000%02x00"::formatted).collect(Collectors.joining());
    JobFixture job =
        counting(JobFixture.of(8, 8, pixels).size(1, 1), "hgo", "step_mode=STEP_256 " + settings);
    assertThat(counts(job, "hgo", 256).keySet()).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({"SRC1, 1", "SRC2, 5", "LUT, 2", "BRU, 2", "CLU, 32"})
  void anyUnitCanBeSampledEvenALayerThatIsDropped(String point, int green) {
    JobFixture job =
        JobFixture.row("00000100")
            .through("lut", "connect=BRU_USE")
            .table("ctrl_par.lut.lut", 0x7004, 0x000200)
            .add(1, 1, JobFixture.bytes("00000500"))
            .set("src_par[1]", "connect=BRU_USE")
            .module("bru", "lay_order=0x21 connect=CLU_USE")
            .module("clu", "mode=CLU_MODE_3D")
            .table("ctrl_par.clu.clu", 0x7400, 0, 0x7404, 0x2000, 0x7400, 0x0100, 0x7404, 0x2000);
    counting(job, "hgo", "step_mode=STEP_256 sampling=SMPPT_" + point);
    assertThat(counts(job, "hgo", 256)).isEqualTo(Map.of(green, 1));
  }

  @Test
  void huesAreSharedBetweenAreas() {
    // Red has hue 0 and green 85, a quarter of the way from area 1 to area 2; grey has no hue.
    JobFixture job =
        JobFixture.row("00ff0000 0000ff00 00808080 00808080")
            .through("hst", "connect=HSI_USE")
            .module("hsi", "fxa=0");
    int[] bounds = {0, 10, 20, 80, 100, 110, 120, 130, 140, 150, 160, 170};
    for (int area = 0; area < 6; area++) {
      job.set(
          "ctrl_par.hgt.area[" + area + "]",
          "lower=" + bounds[2 * area] + " upper=" + bounds[2 * area + 1]);
    }
    counting(job, "hgt", "sampling=SMPPT_HST width=3");
    assertThat(counts(job, "hgt", 192)).isEqualTo(Map.of(0, 16, 31, 16, 63, 12, 95, 4));
    assertThat(job.warnings()).isEmpty();
    job.module("hgt", "sampling=SMPPT_SRC1 x_skip=SKIP_1_2");
    assertThat(counts(job, "hgt", 192)).isEqualTo(Map.of(0, 16, 31, 16));
    assertThat(job.warnings()).singleElement().asString().contains("not HSV");
  }
}
