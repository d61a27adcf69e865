package dev.softvsp.rcar.lower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlenderTest {
  /** Blends rows of ARGB pixels, of which the first is the parent. */
  private static JobFixture layers(String settings, String parent, String... children) {
    JobFixture job = JobFixture.row(parent).through("bru", settings);
    for (int i = 0; i < children.length; i++) {
      byte[] pixels = JobFixture.bytes(children[i]);
      job.add(pixels.length / 4, 1, pixels).set("src_par[" + (i + 1) + "]", "connect=BRU_USE");
    }
    return job;
  }

  private static String unit(char name, String op) {
    return " blend_unit_%c.crop=IROP_%s blend_unit_%c.arop=IROP_%s".formatted(name, op, name, op);
  }

  /** DST is alpha 51 and colour 200; SRC is alpha 102 and colour 50. */
  @ParameterizedTest
  @CsvSource({
    "blend_coefx=0 blend_coefy=1, 0, 80",
    "blend_coefx=1 blend_coefy=0, 0, 170",
    "blend_coefx=2 blend_coefy=3, 0, 110",
    "blend_coefx=3 blend_coefy=2, 0, 140",
    "acoefx_fix=204 acoefy_fix=153, 102, 190",
    "acoefx_fix=204 acoefy_fix=51 blend_formula=1, 61, 150",
    "acoefx_fix=255 acoefy_fix=51 aformula=1, 31, 210",
    "acoefx=0 acoefy=1, 92, 0",
    "acoefx=3 acoefy=2, 71, 0"
  })
  void coefficientsAndFormulas(String settings, int alpha, int color) {
    String fixed = "rbc=RBC_BLEND blend_coefx=4 blend_coefy=4 acoefx=4 acoefy=4 ";
    layers("lay_order=0x21", "33c8c8c8", "66323232")
        .set("ctrl_par.bru.blend_unit_a", fixed + settings)
        .assertOutput("%02x".formatted(alpha) + "%02x".formatted(color).repeat(3));
  }

  @Test
  void colourAndAlphaHaveTheirOwnRasterOperations() {
    layers("lay_order=0x21 blend_unit_a.crop=2 blend_unit_a.arop=4", "aaaaaaaa", "cccccccc")
        .assertOutput("22444444");
  }

  @Test
  void sixLayersGoThroughUnitsAToE() {
    String units =
        "abcde".chars().mapToObj(c -> unit((char) c, "COPY")).collect(Collectors.joining());
    JobFixture job =
        layers(
            "lay_order=0x153264" + units + " blend_virtual.width=2 blend_virtual.height=1",
            "01010101",
            "02020202".repeat(4),
            "03030303".repeat(3),
            "04040404".repeat(6),
            "06060606".repeat(5));
    job.module("bru", "blend_virtual.color=0x05050505 blend_virtual.pwd=LAYER_CHILD")
        .source("pwd=LAYER_CHILD")
        .set("src_par[3]", "pwd=LAYER_PARENT")
        .size(6, 1)
        .assertOutput("01010101 05050505 03030303 02020202 06060606 04040404");
  }

  @Test
  void theRopUnitFeedsUnitB() {
    String rop = "lay_order=0x3201 rop_unit.crop=IROP_AND_REVERSE rop_unit.arop=IROP_XOR";
    layers(
            rop + unit('b', "OR") + unit('c', "NOP"),
            "01010101".repeat(4),
            "aaaaaaaa".repeat(2),
            "cccccccc".repeat(2))
        .set("src_par[2]", "x_position=1")
        .assertOutput("abababab 67454545 cdcdcdcd 01010101");
  }

  @Test
  void withoutUnitCTheRopUnitTakesTheFirstSource() {
    JobFixture job =
        layers(
            "lay_order=0x3201 rop_unit.crop=IROP_OR" + unit('b', "COPY"),
            "01010101",
            "02020202",
            "04040404");
    job.assertOutput("02030303");
    assertThat(job.warnings()).singleElement().asString().contains("blend_unit_c is NULL");
  }

  @Test
  void aLayerWithoutAUnitIsDropped() {
    layers("lay_order=0x21", "01010101", "02020202").assertOutput("01010101");
    layers("lay_order=0x12", "01010101 01010101", "02020202").assertOutput("02020202 00000000");
  }

  @Test
  void theParentMayLieOnTopAndItsPositionIsIgnored() {
    layers("lay_order=0x12" + unit('a', "AND"), "0f0f0f0f".repeat(3), "33333333")
        .source("x_position=1")
        .set("src_par[1]", "x_position=1")
        .assertOutput("0f0f0f0f 03030303 0f0f0f0f");
  }

  @Test
  void layersMeetOnlyWhereBothHavePixels() {
    // Two children lie below the parent, which unit B then ANDs in.
    layers(
            "lay_order=0x132" + unit('a', "XOR") + unit('b', "AND"),
            "77777777".repeat(4),
            "1f1f1f1f".repeat(2),
            "3c3c3c3c".repeat(2))
        .set("src_par[2]", "x_position=1")
        .assertOutput("17171717 23232323 34343434 77777777");
  }

  @Test
  void anOverhangingLayerIsClipped() {
    JobFixture.of(2, 2, "01".repeat(16))
        .through("bru", "lay_order=0x21" + unit('a', "COPY"))
        .add(2, 2, JobFixture.bytes("02020202 03030303 04040404 05050505"))
        .set("src_par[1]", "connect=BRU_USE x_position=1 y_position=1")
        .assertOutput("01010101 01010101 01010101 02020202");
  }

  @Test
  void theVirtualLayerHasAPosition() {
    JobFixture.of(2, 2, "01".repeat(16))
        .through("bru", "lay_order=0x51" + unit('a', "COPY"))
        .set(
            "ctrl_par.bru.blend_virtual",
            "width=9 height=1 x_position=1 y_position=1 pwd=1 color=7")
        .assertOutput("01010101 01010101 01010101 00000007");
  }

  @Test
  void theVirtualLayerAloneSuitsAnyOutput() {
    JobFixture job =
        JobFixture.withoutSource(1, 1)
            .module("bru", "lay_order=5")
            .set("ctrl_par.bru.blend_virtual", "width=1 height=1 pwd=2 color=0x11223344");
    job.assertOutput("11223344");
    job.output("YUV444_INTERLEAVED", 3).assertOutput("334422");
  }

  @Test
  void divisionByAlpha() {
    layers("lay_order=1 adiv=DIVISION_ON", "33140a01").assertOutput("33643205");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 4, 4, 4",
    "2, 1, 4, 4, 4",
    "1, 2, 8, 4, 8",
    "1, 3, 8, 8, 8",
    "1, 4, 16, 16, 16",
    "1, 5, 32, 32, 64"
  })
  void aSourceIsDitheredToItsDepth(int mode, int bpp, int red, int green, int blue) {
    String dither = " dither_unit[1].mode=" + mode + " dither_unit[1].bpp=" + bpp;
    byte[] out =
        layers(
                "lay_order=0x21" + unit('a', "COPY") + dither,
                "00000000".repeat(512),
                "01020202".repeat(512))
            .run()
            .content("out");
    int[] steps = {red, green, blue};
    for (int c = 0; c < steps.length; c++) {
      assertThat(IntStream.iterate(c + 1, i -> i < out.length, i -> i + 4).map(i -> out[i]))
          .containsOnly(0, steps[c]);
    }
  }

  @Test
  void chainsRunBeforeAndAfterTheBlender() {
    layers("lay_order=0x21 connect=CLU_USE" + unit('a', "OR"), "00000000", "00200000")
        .through("lut", "connect=BRU_USE")
        .table("ctrl_par.lut.lut", 0x7000, 0x001000)
        .module("clu", "fxa=9")
        .table("ctrl_par.clu.clu", 0x7400, 0x020100, 0x7404, 0xABCDEF)
        .assertOutput("09abcdef");
  }
}
