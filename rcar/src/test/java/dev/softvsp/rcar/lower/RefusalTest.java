package dev.softvsp.rcar.lower;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest {
  private static JobFixture copy() {
    return JobFixture.of(2, 2, "11".repeat(16));
  }

  @Test
  void anAddressInNoBuffer() {
    copy()
        .source("addr=0x10")
        .assertRefused("vsp.src_par[0].addr is 0x10; no buffer holds that address");
    copy()
        .set("dl_par", "virt_addr=8")
        .assertRefused("vsp.dl_par.virt_addr is 0x8; no buffer holds that address");
  }

  @Test
  void aPlaneThatEndsOneByteLate() {
    copy()
        .destination("addr=out+1")
        .assertRefused(
            "vsp.dst_par.addr is out+1; a plane of 8 x 2 bytes at a stride of 8 needs bytes 1 to 16"
                + " of buffer out, which has 16");
  }

  @Test
  void offsetsThatWouldWrapOrReachTheNextBuffer() {
    copy()
        .source("stride=65535 y_offset=65535")
        .assertRefused(
            "vsp.src_par[0].addr is in0; a plane of 8 x 2 bytes at a stride of 65535 needs bytes"
                + " 4294836225 to 4294901767 of buffer in0, which has 16");
  }

  @Test
  void aSwapThatReachesPastTheEnd() {
    JobFixture.row("01020304")
        .source("swap=0")
        .assertRefused(
            "vsp.src_par[0].addr is in0; a plane of 4 x 1 bytes at a stride of 4, swapped in groups"
                + " of 16, needs bytes 0 to 15 of buffer in0, which has 4");
  }

  @Test
  void aShortTableOrHistogram() {
    copy()
        .through("lut", "fxa=0")
        .table("ctrl_par.lut.lut", 0x7000, 0)
        .module("lut", "lut.tbl_num=2")
        .assertRefused(
            "vsp.ctrl_par.lut.lut.hard_addr is lut; a tbl_num of 2 needs bytes 0 to 15 of buffer"
                + " lut, which has 8");
    copy()
        .buffer("h", new byte[1087])
        .module("hgo", "hard_addr=h virt_addr=h width=1 height=1")
        .assertRefused(
            "vsp.ctrl_par.hgo.virt_addr is h; the histogram needs bytes 0 to 1087 of buffer h,"
                + " which has 1087");
  }

  @Test
  void aBlenderOutputThatLoopsBack() {
    copy()
        .module("bru", "lay_order=5 connect=LUT_USE")
        .set("ctrl_par.bru.blend_virtual", "width=1 height=1 pwd=LAYER_CHILD")
        .module("lut", "connect=BRU_USE")
        .table("ctrl_par.lut.lut", 0x7000, 0)
        .assertRefused(
            "vsp.ctrl_par.bru.connect is VSP_LUT_USE; the BRU's output leads back to the BRU");
  }

  @ParameterizedTest
  @ValueSource(strings = {"6", "7", "f"})
  void aDigitThatNamesNoLayer(String digit) {
    copy()
        .through("bru", "lay_order=0x" + digit + "1")
        .assertRefused(
            "vsp.ctrl_par.bru.lay_order is 0x%s1; the digit %s names no layer of this job"
                .formatted(digit, digit));
  }

  @Test
  void samplingTheVirtualLayer() {
    copy()
        .through("bru", "lay_order=0x51")
        .set("ctrl_par.bru.blend_virtual", "width=1 height=1 pwd=LAYER_CHILD")
        .module("hgo", "hard_addr=dl virt_addr=dl width=1 height=1 sampling=1")
        .assertRefused(
            "vsp.ctrl_par.hgo.sampling is 1; the job has no such source, and the BRU's virtual"
                + " layer cannot be sampled");
  }

  @Test
  void aTwoDimensionalCluOnRgb() {
    copy()
        .through("clu", "mode=CLU_MODE_2D_AUTO")
        .table("ctrl_par.clu.clu", 0x7404, 0)
        .assertRefused(
            "vsp.ctrl_par.clu.mode is VSP_CLU_MODE_2D_AUTO; a 2D table is for YUV only, and the"
                + " CLU's input is RGB");
  }

  @Test
  void aLayerScaledToNothing() {
    JobFixture.of(4, 4, "00".repeat(64))
        .through("uds", "amd=1 x_ratio=65535 y_ratio=4096 connect=LUT_USE")
        .module("lut", "connect=BRU_USE")
        .table("ctrl_par.lut.lut", 0x7000, 0)
        .source("pwd=LAYER_CHILD")
        .module("bru", "lay_order=0x15")
        .set("ctrl_par.bru.blend_virtual", "width=4 height=4 pwd=LAYER_PARENT")
        .assertRefused("vsp.ctrl_par.uds.x_ratio is 65535; that leaves nothing of 4 pixels");
  }

  @Test
  void anOutputWiderThanTheHardwareAllows() {
    JobFixture.of(600, 4, "00".repeat(9600))
        .through("uds", "x_ratio=256 y_ratio=4096")
        .size(8191, 1)
        .assertRefused("vsp.dst_par.width is 8191; the WPF writes at most 8190");
  }
}
