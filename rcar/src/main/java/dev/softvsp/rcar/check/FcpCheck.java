package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.Fdp;
import dev.softvsp.rcar.constant.FdpError;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.struct.Fcp;
import dev.softvsp.rcar.struct.FdpImage;

/** The rules of an FDP entry's {@code fcp_par}: compressed output and tiled input. */
record FcpCheck(StructPath process, Fcp fcp) {
  private static final int MAX_LUMA_POSITION = 8189;
  private static final int MAX_CHROMA_POSITION = 4094;
  private static final int MIN_TILED_STRIDE = 128;
  private static final int MAX_TILED_STRIDE = 8192;
  private static final int TILE_BASE_ALIGNMENT = 16384;
  private static final int ANCILLARY_ALIGNMENT = 128;

  void output(int format, FdpImage out) {
    at().oneOf(FdpError.FCNL, "fcnl", fcp.fcnl(), "FCP_FCNL_DISABLE", "FCP_FCNL_ENABLE");
    if (fcp.fcnl() == Fdp.FCP_FCNL_DISABLE) {
      return;
    }
    process.require(
        FdpPlanes.FORMATS.get(format).planeCount() == 3,
        FdpError.OUTFORMAT,
        "out_format",
        Constants.name("FDP_YUV", format),
        "FCNL needs a planar format");
    StructPath image = process.in("out_buf");
    String rule = "FCNL needs a multiple of 256";
    image.aligned(FdpError.DST_ADDR, "addr", out.addr(), rule);
    image.aligned(FdpError.DST_ADDR_C0, "addr_c0", out.addrC0(), rule);
    image.aligned(FdpError.DST_ADDR_C1, "addr_c1", out.addrC1(), rule);
    image.require(
        out.stride() % Hardware.BUFFER_ALIGNMENT == 0,
        FdpError.DST_STRIDE,
        "stride",
        out.stride(),
        rule);
    image.require(
        out.strideC() % Hardware.BUFFER_ALIGNMENT == 0,
        FdpError.DST_STRIDE_C,
        "stride_c",
        out.strideC(),
        rule);
  }

  void input(int format, FdpImage in) {
    at().oneOf(FdpError.TLEN, "tlen", fcp.tlen(), "FCP_TL_DISABLE", "FCP_TL_ENABLE");
    if (fcp.tlen() == Fdp.FCP_TL_ENABLE) {
      tiledInput(format, in);
    }
    ancillaryBase("ba_anc_cur_y", fcp.baAncCurY());
    ancillaryBase("ba_anc_cur_c", fcp.baAncCurC());
  }

  private void tiledInput(int format, FdpImage in) {
    at().range(FdpError.FCP_POS, "pos_y", fcp.posY(), 0, MAX_LUMA_POSITION);
    at().range(FdpError.FCP_POS, "pos_c", fcp.posC(), 0, MAX_CHROMA_POSITION);
    // The driver keeps the product in 16 bits.
    int stride = Short.toUnsignedInt((short) (16 * fcp.strideDiv16()));
    at().require(
            Integer.bitCount(stride) == 1
                && stride >= MIN_TILED_STRIDE
                && stride <= MAX_TILED_STRIDE,
            FdpError.FCP_STRIDE,
            "stride_div16",
            fcp.strideDiv16(),
            "it must be a power of two from 8 to 512");
    tileBase("ba_ref_cur_y", fcp.baRefCurY());
    tileBase("ba_ref_cur_c", fcp.baRefCurC());
    process.require(
        format == Fdp.FDP_YUV420 || format == Fdp.FDP_YUV420_NV21,
        FdpError.CHROMA,
        "in_pic.chroma_format",
        Constants.name("FDP_YUV", format),
        "tiled input must be FDP_YUV420 or FDP_YUV420_NV21");
    StructPath image = process.in("ref_buf.cur_buf");
    String rule = "stride_div16 gives tiled input a stride of " + stride;
    image.require(in.stride() == stride, FdpError.SRC_STRIDE, "stride", in.stride(), rule);
    image.require(in.strideC() == stride, FdpError.SRC_STRIDE_C, "stride_c", in.strideC(), rule);
  }

  void tileBase(String member, long base) {
    at().require(
            fcp.tlen() == Fdp.FCP_TL_DISABLE || (base != 0 && base % TILE_BASE_ALIGNMENT == 0),
            FdpError.BA_REF,
            member,
            StructPath.hex(base),
            "tiled input needs a non-zero multiple of 16384");
  }

  void ancillaryBase(String member, long base) {
    at().require(
            base % ANCILLARY_ALIGNMENT == 0,
            FdpError.BA_ANC,
            member,
            StructPath.hex(base),
            "it must be a multiple of 128");
  }

  private StructPath at() {
    return process.in("fcp_par");
  }
}
