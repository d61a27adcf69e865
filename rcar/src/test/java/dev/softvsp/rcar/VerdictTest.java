package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.manager.Chip;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
  @Test
  void refusalNamesMemberValueAndRule() throws IOException {
    assertThat(JobJson.with("").check(Chip.HOST)).hasToString("0 R_VSPM_OK");
    assertThat(JobJson.with("s0.width=641").check(Chip.HOST))
        .hasToString(
            "-223 E_VSP_PARA_IN_WIDTH vsp.src_par[0].width is 641; NV12 needs an even width");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
"""
rpf_num=6; -2; rpf_num
use_module=VSP_BRS_USE; -2; use_module
ctrl_par=null s0.addr=0; -214; ctrl_par
rpf_num=2; -215; src_par[1]
rpf_num=0; -218; rpf_num
s0.width=63 s0.height=47; -224; src_par[0].height
s0.width_ex=62; -225; src_par[0].width_ex
s0.alpha.asel=3 s0.alpha.addr_a=8 s0.x_offset=4; -227; src_par[0].x_offset
s0.alpha.mult.p_mmd=1; -268; src_par[0].alpha.mult.p_mmd
s0.connect=VSP_HSI_USE; -240; src_par[0].connect
s0.connect=VSP_BRS_USE; -216; src_par[0].connect
s0.connect=VSP_HST_USE c.hst={}; -630; ctrl_par.hst
use_module=VSP_LUT_USE; -212; use_module
BLEND s1.connect=0; -216; src_par[1].connect
BLEND s1.pwd=2; -217; src_par[1].pwd
BLEND s1.x_position=64; -231; src_par[1].x_position
BLEND s1.format=VSP_IN_ARGB8888; -306; src_par[1].csc
BLEND c.bru.lay_order=0x321; -300; ctrl_par.bru.lay_order
BLEND c.bru.lay_order=0x521; -310; ctrl_par.bru.blend_virtual
BLEND c.bru.blend_unit_a.acoefy=5; -328; ctrl_par.bru.blend_unit_a.acoefy
SCALE c.uds.x_ratio=4097; -277; dst_par.width
SCALE c.uds.x_ratio=0; -356; ctrl_par.uds.x_ratio
SCALE c.uds.x_ratio=256 out.width=1024 s0.width_ex=64; -225; src_par[0].width_ex
SCALE s0.width=258 out.width=258; -681; dl_par.tbl_num
HGT c.hgt.x_skip=3; -666; ctrl_par.hgt.x_skip
HGT c.hgt.sampling=1; -678; ctrl_par.hgt.sampling
HGT c.hgt.area=[{},{"upper":9}]; -675; ctrl_par.hgt.area[2].lower
out.rotation=4; -277; dst_par.width
out.rotation=4 out.height=66; -278; dst_par.height
out.csc=1; -295; dst_par.csc
out.fcp.fcnl=1 out.x_offset=2; -271; dst_par.addr_c0
""")
  void firstBrokenRuleWins(String changes, int code, String member) throws IOException {
    Verdict verdict = JobJson.with(changes).check(Chip.HOST);
    assertThat(verdict.code()).as("%s", verdict).isEqualTo(code);
    assertThat(verdict.member()).isEqualTo("vsp." + member);
  }

  @Test
  void jobThatWouldCrashTheDriverIsRefused() throws IOException {
    String virtual = "c.bru.blend_virtual.";
    VspmJob job =
        JobJson.with(
            "rpf_num=0 s0=null use_module=256 out.rotation=2 c.bru.lay_order=5 "
                + (virtual + "width=64 ")
                + (virtual + "height=48 ")
                + (virtual + "pwd=2"));
    assertThat(job.check(Chip.HOST).toString()).startsWith("-215 ").contains("would crash");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
"""
SCALE out.rotation=3; 0
BLEND out.rotation=1; 0
BLEND out.rotation=2; -2
BLEND SCALE use_module=258; -2
s1.format=VSP_IN_RGB_CLUT_DATA s2.format=VSP_IN_RGB_CLUT_DATA; 0
s0.format=383 s1.format=383 s2.format=383; -2
""")
  void realChipsNeedOneChannelWithEverythingTheJobUses(String changes, int code)
      throws IOException {
    for (Chip chip : List.of(Chip.H3, Chip.M3, Chip.M3N, Chip.E3)) {
      assertThat(JobJson.with(changes).check(chip).code()).isEqualTo(code);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
"""
s0.stride=0; stride is 0
s0.swap=16; swap is 16
s0.addr=0xffffff00; wraps
out.addr=0x100010; writes over the plane at vsp.src_par[0].addr
s0.format=VSP_IN_YUV_CLUT_DATA; clut is NULL
LUT c.lut.lut.tbl_num=255; a whole table has 256
BLEND s1.x_position=57; overhangs the 64x48 parent
BLEND c.bru.lay_order=0x221; digit 2 more than once
BLEND c.bru.lay_order=0x621; names no layer
BLEND out.rotation=2; picture is unknown
HGT c.hgt.y_offset=1; outside the 64x48 picture
SCALE s0.width=512 s0.stride=512 s0.stride_c=512 c.uds.x_ratio=256; gives 8192x48
""")
  void likelyMistakeIsOnlyAWarning(String changes, String words) throws IOException {
    Verdict verdict = JobJson.with(changes).check(Chip.HOST);
    assertThat(verdict.code()).as("%s", verdict).isZero();
    assertThat(verdict.warnings()).singleElement().asString().contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "LUT", "HGT", "BLEND s1.x_position=56", "s0.stride=256 out.addr=0x100040"})
  void correctJobHasNoWarning(String changes) throws IOException {
    Verdict verdict = JobJson.with(changes).check(Chip.HOST);
    assertThat(verdict.isAccepted()).isTrue();
    assertThat(verdict.warnings()).isEmpty();
  }

  @Test
  void anyValuesGiveAVerdict() throws IOException {
    Random random = new Random(3);
    List<String> presets =
        List.of("", "BLEND", "SCALE", "LUT", "HGT", "BLEND LUT use_module=272 c.lut.connect=256");
    String[] members =
        ("rpf_num use_module s0.connect s1.connect s0.format s0.width s0.height s0.vir s0.pwd"
                + " s0.stride s0.alpha.asel s0.alpha.irop.op_mode out.format out.rotation out.width"
                + " out.stride c.uds.x_ratio c.uds.amd c.uds.connect c.lut.connect c.sru.mode"
                + " c.bru.connect c.bru.lay_order c.hgt.sampling")
            .split(" ");
    int[] values = {0, 1, 2, 3, 4, 5, 16, 64, 73, 128, 255};
    Set<Integer> codes = new HashSet<>();
    for (int i = 0; i < 2000; i++) {
      StringBuilder changes = new StringBuilder(presets.get(random.nextInt(presets.size())));
      for (int n = random.nextInt(4); n >= 0; n--) {
        changes.append(
            " "
                + members[random.nextInt(members.length)]
                + "="
                + values[random.nextInt(values.length)]);
      }
      Verdict verdict = JobJson.with(changes.toString()).check(Chip.HOST);
      assertThat(verdict.member().startsWith("vsp."))
          .as("%s", changes)
          .isEqualTo(verdict.code() != 0);
      codes.add(verdict.code());
    }
    assertThat(codes).contains(0).hasSizeGreaterThan(25);
  }
}
