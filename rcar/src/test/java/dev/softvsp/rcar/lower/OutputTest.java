package dev.softvsp.rcar.lower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  private static JobFixture threeByTwo() {
    return JobFixture.of(3, 2, "010203 040506").source("format=IN_RGB332");
  }

  @Test
  void clipChoosesPixelsAndOffsetsPlaceThem() {
    threeByTwo()
        .size(2, 1)
        .output("RGB332", 8)
        .destination("x_coffset=1 y_coffset=1 x_offset=1 y_offset=1 stride=4")
        .assertOutput("00000000 00050600");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 010203 040506", "1, 040506 010203", "2, 030201 060504", "3, 060504 030201",
    "4, 0401 0502 0603", "5, 0603 0502 0401", "6, 0104 0205 0306", "7, 0306 0205 0104"
  })
  void rotations(int rotation, String expected) {
    JobFixture job = rotation < 4 ? threeByTwo() : threeByTwo().size(2, 3);
    job.output("RGB332", 6).destination("rotation=" + rotation).assertOutput(expected);
  }

  @Test
  void withAStrideOfZeroTheLastRowWins() {
    threeByTwo().output("RGB332", 3).destination("stride=0").assertOutput("040506");
  }

  @Test
  void padReplacesAlpha() {
    JobFixture.row("01020304").destination("pxa=PAD_P pad=0x5a").assertOutput("5a020304");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 11f1", "1, 0, 12f1", "0, 1, 21f1"})
  void colourAndAlphaAreTruncatedOrRounded(int cbrm, int abrm, String expected) {
    JobFixture.row("1818ff17")
        .output("PRGB4444", 2)
        .destination("cbrm=" + cbrm + " abrm=" + abrm)
        .assertOutput(expected);
  }

  @Test
  void roundingFollowsEachFieldsWidth() {
    JobFixture.row("00040204").output("RGB565", 2).destination("cbrm=1").assertOutput("0821");
    JobFixture.row("00030103").output("RGB565", 2).destination("cbrm=1").assertOutput("0000");
  }

  @Test
  void thresholdGivesOneBitOfAlphaOrPad() {
    JobFixture job =
        JobFixture.row("10000000 11000000")
            .output("PRGB1555", 4)
            .destination("abrm=CONVERSION_THRESHOLD athres=0x10");
    job.assertOutput("0000 8000");
    job.destination("pxa=PAD_P pad=0x11").assertOutput("8000 8000");
  }

  @ParameterizedTest
  @CsvSource({"0, 000000 ffffff", "1, 101010 ebf0f0", "2, 010101 fefefe"})
  void rangeClipping(int clmd, String expected) {
    JobFixture.of(2, 1, "000000 ffffff")
        .source("format=IN_YUV444_INTERLEAVED")
        .output("YUV444_INTERLEAVED", 6)
        .destination("clmd=" + clmd)
        .assertOutput(expected);
  }

  @Test
  void chromaIsAveragedAcrossAndTakenFromTheEvenLine() {
    JobFixture.of(2, 2, "011020 021323 03eeee 04eeee")
        .source("format=IN_YUV444_INTERLEAVED")
        .output("YUV420_SEMI_NV12", 6)
        .destination("stride=2 addr_c0=out+4")
        .assertOutput("01020304 1121");
  }

  /** 0x42 lies midway between the 6-bit levels 16 and 17. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void dithersKeepTheMean(int dith) {
    byte[] out =
        JobFixture.of(32, 32, "ff424242".repeat(1024))
            .output("XXXRGB2666", 3072)
            .destination("dith=" + dith)
            .run()
            .content("out");
    assertThat(out).containsOnly(16, 17);
    assertThat(IntStream.range(0, out.length).map(i -> out[i]).average().orElseThrow())
        .isCloseTo(16.5, within(0.05));
  }

  @Test
  void compressedOutputReadsBackInOrder() {
    JobFixture.row("01020304")
        .destination("fcp.fcnl=1 swap=SWAP_LL stride=256")
        .assertOutput("01020304");
  }
}
