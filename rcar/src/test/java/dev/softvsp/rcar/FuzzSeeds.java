package dev.softvsp.rcar;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Small accepted jobs that between them use every unit, for fuzzing to start from. */
final class FuzzSeeds {
  /** The size of each buffer that the jobs name: IN, OUT and AUX. */
  static final int BYTES = 8192;

  private static final String COPY =
      "rpf_num=1 ctrl_par={} s0.addr=@IN s0.stride=64 s0.width=16 s0.height=16 s0.swap=15 s0.pwd=2"
          + " s0.format=VSP_IN_ARGB8888 s0.alpha.asel=4 out.addr=@OUT out.stride=64 out.width=8"
          + " out.height=8 out.swap=15 out.format=VSP_OUT_PRGB8888 dl_par.hard_addr=@AUX"
          + " dl_par.virt_addr=@AUX dl_par.tbl_num=512 ";
  private static final String YUV =
      "s0.format=VSP_IN_YUV420_SEMI_NV12 s0.addr_c0=@AUX s0.stride_c=16"
          + " out.format=VSP_OUT_YUV422_INT0_YUY2 ";
  private static final String FIELD =
      "seq_par.in_width=32 seq_par.in_height=32 in_pic.chroma_format=4 out_format=5"
          + " ref_buf.cur_buf.addr=@IN ref_buf.cur_buf.stride=64 out_buf.addr=@OUT"
          + " out_buf.stride=64 ";

  private static final List<String> VSP =
      List.of(
          "out.rotation=VSP_ROT_90 s0.alpha.ckey={} s0.alpha.mult={}",
          YUV + "use_module=VSP_SHP_USE s0.connect=VSP_SHP_USE c.shp.mode=VSP_SHP_SHARP",
          "use_module=VSP_UDS_USE|VSP_SRU_USE s0.connect=VSP_UDS_USE c.uds.amd=1 c.uds.x_ratio=3000"
              + " c.uds.y_ratio=5000 c.uds.connect=VSP_SRU_USE c.sru.param=VSP_SRU_GY",
          "rpf_num=2 use_module=VSP_BRU_USE s0.connect=256 s1.connect=256 s1.vir=1 s1.pwd=1"
              + " s1.format=VSP_IN_ARGB8888 s1.width=8 s1.height=8 s1.alpha.asel=4"
              + " c.bru.lay_order=0x21 c.bru.blend_unit_a={}",
          "use_module=VSP_LUT_USE|VSP_CLU_USE s0.connect=VSP_LUT_USE c.lut.connect=VSP_CLU_USE"
              + " c.lut.lut.hard_addr=@AUX c.lut.lut.virt_addr=@AUX c.lut.lut.tbl_num=4"
              + " c.clu.clu.hard_addr=@AUX c.clu.clu.virt_addr=@AUX c.clu.clu.tbl_num=4",
          "use_module=VSP_HST_USE|VSP_HSI_USE|VSP_HGO_USE|VSP_HGT_USE s0.connect=VSP_HST_USE"
              + " c.hst.connect=VSP_HSI_USE c.hsi={} c.hgo.hard_addr=@AUX c.hgo.virt_addr=@AUX"
              + " c.hgo.width=8 c.hgo.height=8 c.hgt.hard_addr=@AUX c.hgt.virt_addr=@AUX"
              + " c.hgt.width=8 c.hgt.height=8");
  private static final List<String> FDP =
      List.of(
          "",
          "seq_par.seq_mode=FDP_SEQ_INTER ref_buf.prev_buf.addr=@IN ref_buf.next_buf.addr=@AUX"
              + " ipc_par.cmb_max=9 fcp_par={}");

  private FuzzSeeds() {}

  /** Returns each job's members, as they stand in a document, with these addresses. */
  static List<String> jobs(Object in, Object out, Object aux) {
    String masks = "\"fdp_init\":{\"hard_addr\":[\"@AUX\",\"@AUX\"]},";
    return Stream.concat(
            VSP.stream().map(words -> "\"vsp\":" + JobJson.struct(COPY + words)),
            FDP.stream()
                .map(words -> JobJson.struct(FIELD + words))
                .map(process -> masks + "\"fdp\":{\"fdpgo\":1,\"fproc_par\":" + process + "}"))
        .map(it -> it.replace("@IN", "" + in).replace("@OUT", "" + out).replace("@AUX", "" + aux))
        .toList();
  }

  /** Returns a copy with one to three bits flipped. */
  static byte[] mutate(byte[] seed, Random random) {
    byte[] bytes = seed.clone();
    for (int i = random.nextInt(3); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
    }
    return bytes;
  }
}
