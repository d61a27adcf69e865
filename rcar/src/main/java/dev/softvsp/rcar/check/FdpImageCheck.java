package dev.softvsp.rcar.check;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.rcar.constant.FdpError;
import dev.softvsp.rcar.constant.ResultCode;
import dev.softvsp.rcar.struct.FdpImage;

/**
 * The rules of an {@code fdp_imgbuf_t}. Each component is the error code for the member of that
 * name.
 */
record FdpImageCheck(
    ResultCode addr, ResultCode addrC0, ResultCode addrC1, ResultCode stride, ResultCode strideC) {
  static final FdpImageCheck INPUT =
      new FdpImageCheck(
          FdpError.SRC_ADDR,
          FdpError.SRC_ADDR_C0,
          FdpError.SRC_ADDR_C1,
          FdpError.SRC_STRIDE,
          FdpError.SRC_STRIDE_C);
  static final FdpImageCheck OUTPUT =
      new FdpImageCheck(
          FdpError.DST_ADDR,
          FdpError.DST_ADDR_C0,
          FdpError.DST_ADDR_C1,
          FdpError.DST_STRIDE,
          FdpError.DST_STRIDE_C);

  FdpPlanes check(StructPath at, FdpImage image, FrameLayout layout) {
    PixelFormat format = layout.format();
    if (format.planeCount() > 2) {
      at.address(addrC1, "addr_c1", image.addrC1());
    }
    if (format.planeCount() > 1) {
      at.address(addrC0, "addr_c0", image.addrC0());
      holdsRow(at, strideC, "stride_c", image.strideC(), format.rowBytes(1, layout.width()));
    }
    at.address(addr, "addr", image.addr());
    holdsRow(at, stride, "stride", image.stride(), format.rowBytes(0, layout.width()));
    return FdpPlanes.of(at, image, layout);
  }

  private static void holdsRow(
      StructPath at, ResultCode code, String member, int value, int rowBytes) {
    at.require(value >= rowBytes, code, member, value, "a row takes " + rowBytes + " bytes");
  }
}
