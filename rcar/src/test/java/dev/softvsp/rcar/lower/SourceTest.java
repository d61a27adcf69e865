package dev.softvsp.rcar.lower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
  private static final String YUV_OUT = "YUV444_INTERLEAVED";

  @Test
  void offsetsAndStrideChooseThePixels() {
    JobFixture.of(1, 2, "0000 0000 0000 00e0 0000 001c")
        .source("format=IN_RGB332 stride=4 x_offset=3 y_offset=1 cext=CEXT_COPY")
        .assertOutput("ffff0000 ff00ff00");
  }

  @ParameterizedTest
  @CsvSource({"0, 010203040506 010203040506", "3, 010203040506 040506070809"})
  void rowsMayOverlap(int stride, String expected) {
    JobFixture.of(2, 2, "010203040506070809")
        .source("format=IN_RGB888 stride=" + stride)
        .output("RGB888", 12)
        .assertOutput(expected);
  }

  @Test
  void extendedReadRepeats() {
    JobFixture.of(2, 1, "01020304 05060708")
        .source("width_ex=3 height_ex=2")
        .size(3, 2)
        .assertOutput("01020304 05060708 01020304 01020304 05060708 01020304");
  }

  @Test
  void virtualInputTakesItsAlphaFromItsColourAndIsMultiplied() {
    JobFixture job =
        JobFixture.row("00000000")
            .source("vir=VIR addr=0 vircolor=0x80402010 width_ex=2")
            .alpha("asel=ALPHA_NUM5 afix=7")
            .size(2, 1);
    job.assertOutput("80402010 80402010");
    job.alpha("mult.p_mmd=MULT_ALPHA").assertOutput("80201008 80201008");
  }

  @Test
  void virtualYuvIsCrThenYThenCb() {
    JobFixture.row("00000000")
        .source("vir=VIR format=IN_YUV444_SEMI_PLANAR vircolor=0xff112233")
        .alpha("asel=ALPHA_NUM5")
        .output(YUV_OUT, 3)
        .assertOutput("223311");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 90f05000 f0000000",
    "1, 0, 90ff5500 f0000000",
    "2, 0, 90ff5000 f0000000",
    "0, 1, 99f05000 ff000000",
    "0, 2, 90f05000 ff000000"
  })
  void narrowFieldsWiden(int cext, int aext, String expected) {
    JobFixture.of(2, 1, "9f50 f000")
        .source("format=IN_ARGB4444 cext=" + cext)
        .alpha("aext=" + aext)
        .assertOutput(expected);
  }

  @ParameterizedTest
  @CsvSource({"0, 011020 021020 033141 043141", "1, 011020 022030 033141 043141"})
  void chromaIsHeldOrInterpolated(int cipm, String expected) {
    JobFixture.of(4, 1, "10012002 31034104")
        .source("format=IN_YUV422_INT0_UYVY cipm=" + cipm)
        .output(YUV_OUT, 12)
        .assertOutput(expected);
  }

  @Test
  void chromaIsInterpolatedBeforeTheClip() {
    JobFixture.of(4, 1, "10012002 31034104")
        .source("format=IN_YUV422_INT0_UYVY cipm=1")
        .size(1, 1)
        .destination("x_coffset=1")
        .output(YUV_OUT, 3)
        .assertOutput("022030");
  }

  /** Y 126, Cb 100 and Cr 170, by the equations of BT.601 and BT.709. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 195, 105, 72",
    "0, 1, 185, 106, 76",
    "1, 0, 203, 112, 69",
    "1, 1, 191, 112, 75"
  })
  void colourConversionFollowsItsMatrixAndRange(int iturbt, int clrcng, int r, int g, int b) {
    String csc = " csc=CSC_ON iturbt=" + iturbt + " clrcng=" + clrcng;
    JobFixture in = JobFixture.of(1, 1, "7e64aa").source("format=IN_YUV444_INTERLEAVED" + csc);
    assertClose(in.output("RGB888", 3).run().content("out"), r, g, b);
    JobFixture out = JobFixture.row("ff%02x%02x%02x".formatted(r, g, b)).destination(csc);
    assertClose(out.output(YUV_OUT, 3).run().content("out"), 126, 100, 170);
  }

  private static void assertClose(byte[] actual, int... expected) {
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i] & 255).isCloseTo(expected[i], within(1));
    }
  }

  @Test
  void paletteEntriesGoByPositionAndMissingOnesAreZero() {
    JobFixture job =
        JobFixture.of(3, 1, "010002")
            .source("format=IN_RGB_CLUT_DATA")
            .table("src_par[0].clut", 99, 0x11223344, 0, 0x55667788);
    job.assertOutput("55667788 11223344 00000000");
    job.alpha("asel=ALPHA_NUM3 anum1=9").assertOutput("ff667788 ff223344 ff000000");
    job.source("format=IN_YUV_CLUT_DATA").output(YUV_OUT, 9).assertOutput("778866 334422 000000");
  }

  @Test
  void alphaPlaneHasItsOwnStrideAndSwapAndSharesTheOffsets() {
    JobFixture.of(2, 1, "00000000 00000000 00000000 ff010101 ff020202")
        .source("stride=8 x_offset=1 y_offset=1")
        .buffer("a", "0000 0000 1000 0020")
        .alpha("asel=ALPHA_NUM2 addr_a=a stride_a=4 swap=14")
        .assertOutput("10010101 20020202");
  }

  @Test
  void oneBitAlphaChoosesBetweenTwoValues() {
    JobFixture.of(2, 1, "8000 0000")
        .source("format=IN_ARGB1555")
        .alpha("asel=ALPHA_NUM3 anum0=0x11 anum1=0x22")
        .assertOutput("22000000 11000000");
    JobFixture.of(3, 1, "00".repeat(11))
        .source("format=IN_RGB332 x_offset=8")
        .buffer("a", "00a0")
        .alpha("asel=ALPHA_NUM4 addr_a=a anum0=0x11 anum1=0x22")
        .assertOutput("22000000 11000000 22000000");
  }

  @Test
  void fixedAlphaReplacesThePixels() {
    JobFixture.row("01020304").alpha("asel=ALPHA_NUM5 afix=0x77").assertOutput("77020304");
  }

  /** S is 0xCC and D is 0xAA, which meet in every pair of bits. */
  @ParameterizedTest
  @CsvSource({
    "0,aa", "1,88", "2,44", "3,cc", "4,22", "5,00", "6,66", "7,ee", "8,11", "9,99", "10,55",
    "11,dd", "12,33", "13,bb", "14,77", "15,ff"
  })
  void rasterOperationsFollowTheirTable(int op, String expected) {
    JobFixture.row("aaaaaaaa")
        .alpha("irop.ref_sel=MSKEN_COLOR irop.irop_color0=0xcccccccc irop.op_mode=" + op)
        .assertOutput(expected.repeat(4));
  }

  @ParameterizedTest
  @CsvSource({
    "irop.ref_sel=MSKEN_COLOR irop.comp_color=0x000002, 00",
    "irop.bit_sel=ALPHA_8BIT, 000100",
    "irop.bit_sel=ALPHA_1BIT, 40"
  })
  void theMaskChoosesTheOperand(String mask, String plane) {
    JobFixture.row("00000001 00000002 00000003")
        .buffer("a", plane)
        .alpha("addr_a=a irop.op_mode=IROP_OR irop.irop_color0=0x10203040 " + mask)
        .alpha("irop.irop_color1=0x50607080")
        .assertOutput("10203041 50607082 10203043");
  }

  @Test
  void anOperationWithoutAnOperandReadsNoPlane() {
    JobFixture.row("00ff0f01").alpha("irop.op_mode=IROP_INVERT").assertOutput("ff00f0fe");
  }

  @ParameterizedTest
  @CsvSource({
    "THROUGH, ff010203 ff040506 ff010204",
    "TRANS_COLOR1, 11010203 ff040506 ff010204",
    "TRANS_COLOR2, 11010203 22040506 ff010204",
    "MATCHED_COLOR, 22040506 ff040506 ff010204",
    "LUMA_THRESHOLD, ff010203 ff040506 ff010204"
  })
  void colourKeysOnRgb(String mode, String expected) {
    JobFixture.row("ff010203 ff040506 ff010204")
        .alpha("ckey.color1=0x11010203 ckey.color2=0x22040506 ckey.mode=CKEY_" + mode)
        .assertOutput(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "TRANS_COLOR1, ff1f1f1f 11202020 ff212121",
    "LUMA_THRESHOLD, 111f1f1f 11202020 ff212121"
  })
  void colourKeysSeeLumaBeforeConversion(String mode, String expected) {
    JobFixture.of(3, 1, "1f8080 208080 218080")
        .source("format=IN_YUV444_INTERLEAVED csc=CSC_ON clrcng=FULL_COLOR")
        .alpha("ckey.color1=0x11002000 ckey.mode=CKEY_" + mode)
        .assertOutput(expected);
  }

  @Test
  void rasterOperationThenColourKeyThenMultiplier() {
    JobFixture.row("007f7f7f")
        .alpha("irop.op_mode=IROP_INVERT ckey.mode=CKEY_TRANS_COLOR1 ckey.color1=0x40808080")
        .alpha("mult.p_mmd=MULT_ALPHA")
        .assertOutput("40202020");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 64, 20ff8040",
    "0, 1, 64, 803f2010",
    "0, 2, 64, 807f4020",
    "1, 3, 64, 201f1008",
    "1, 1, 255, 80ff8040"
  })
  void multiplierFollowsItsTables(int alphaMode, int colorMode, int ratio, String expected) {
    JobFixture.row("80ff8040")
        .alpha("mult.a_mmd=" + alphaMode + " mult.p_mmd=" + colorMode + " mult.ratio=" + ratio)
        .assertOutput(expected);
  }
}
