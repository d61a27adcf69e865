package dev.softvsp.rcar.lower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  private static Sketch threeByTwo() {
    return Sketch.of(3, 2, "010203 040506").source("format=IN_RGB332");
  }

  @Test
  void clipChoosesPixelsAndOffsetsPlaceThem() {
    threeByTwo()
        .size(2, 1)
        .output("RGB332", 8)
        .destination("x_coffset=1 y_coffset=1 x_offset=1 y_offset=1 stride=4")
        .gives("00000000 00050600");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 010203 040506", "1, 040506 010203", "2, 030201 060504", "3, 060504 030201",
    "4, 0401 0502 0603", "5, 0603 0502 0401", "6, 0104 0205 0306", "7, 0306 0205 0104"
  })
  void rotations(int rotation, String expected) {
    Sketch job = rotation < 4 ? threeByTwo() : threeByTwo().size(2, 3);
    job.output("RGB332", 6).destination("rotation=" + rotation).gives(expected);
  }

  @Test
  void withAStrideOfZeroTheLastLineStays() {
    threeByTwo().output("RGB332", 3).destination("stride=0").gives("040506");
  }

  @Test
  void padReplacesAlpha() {
    Sketch.row("01020304").destination("pxa=PAD_P pad=0x5a").gives("5a020304");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 11f1", "1, 0, 12f1", "0, 1, 21f1"})
  void colourAndAlphaAreTruncatedOrRounded(int cbrm, int abrm, String expected) {
    Sketch.row("1818ff17")
        .output("PRGB4444", 2)
        .destination("cbrm=" + cbrm + " abrm=" + abrm)
        .gives(expected);
  }

  @Test
  void roundingFollowsEachFieldsWidth() {
    Sketch.row("00040204").output("RGB565", 2).destination("cbrm=1").gives("0821");
    Sketch.row("00030103").output("RGB565", 2).destination("cbrm=1").gives("0000");
  }

  @Test
  void thresholdGivesOneBitOfAlphaOrPad() {
    Sketch job =
        Sketch.row("10000000 11000000")
            .output("PRGB1555", 4)
            .destination("abrm=CONVERSION_THRESHOLD athres=0x10");
    job.gives("0000 8000");
    job.destination("pxa=PAD_P pad=0x11").gives("8000 8000");
  }

  @ParameterizedTest
  @CsvSource({"0, 000000 ffffff", "1, 101010 ebf0f0", "2, 010101 fefefe"})
  void rangeClipping(int clmd, String expected) {
    Sketch.of(2, 1, "000000 ffffff")
        .source("format=IN_YUV444_INTERLEAVED")
        .output("YUV444_INTERLEAVED", 6)
        .destination("clmd=" + clmd)
        .gives(expected);
  }

  @Test
  void chromaIsAveragedAcrossAndTakenFromTheEvenLine() {
    Sketch.of(2, 2, "011020 021323 03eeee 04eeee")
        .source("format=IN_YUV444_INTERLEAVED")
        .output("YUV420_SEMI_NV12", 6)
        .destination("stride=2 addr_c0=out+4")
        .gives("01020304 1121");
  }

  /** 0x42 lies midway between the 6-bit levels 16 and 17. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void dithersKeepTheMean(int dith) {
    byte[] out =
        Sketch.of(32, 32, "ff424242".repeat(1024))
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
    Sketch.row("01020304").destination("fcp.fcnl=1 swap=SWAP_LL stride=256").gives("01020304");
  }
}
