package dev.softvsp.rcar.check;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.rcar.struct.FdpImage;
import java.util.List;

/** A picture that an FDP entry reads or writes, and the members that place it. */
public record FdpPlanes(FrameLayout layout, List<PlaneAddress> planes) {
  /** The pixel formats, indexed by {@code chroma_format} or {@code out_format}. */
  static final List<PixelFormat> FORMATS =
      List.of(
          PixelFormat.NV12,
          PixelFormat.I420,
          PixelFormat.NV21,
          PixelFormat.NV16,
          PixelFormat.YUYV,
          PixelFormat.UYVY,
          PixelFormat.I422,
          PixelFormat.I444);

  /**
   * One plane's address and stride. {@code struct} and {@code member} say where in the job the
   * address stands, for error messages.
   */
  public record PlaneAddress(String struct, String member, long address, int stride) {
    public String path() {
      return struct + "." + member;
    }
  }

  static FdpPlanes of(StructPath at, FdpImage image, FrameLayout layout) {
    List<PlaneAddress> planes =
        List.of(
            new PlaneAddress(at.path(), "addr", image.addr(), image.stride()),
            new PlaneAddress(at.path(), "addr_c0", image.addrC0(), image.strideC()),
            new PlaneAddress(at.path(), "addr_c1", image.addrC1(), image.strideC()));
    return new FdpPlanes(layout, planes.subList(0, layout.format().planeCount()));
  }

  /** Returns the first plane of a field like this one at another address. */
  FdpPlanes neighbour(StructPath at, long address) {
    return new FdpPlanes(
        planes.size() == 1 ? layout : layout.withFormat(PixelFormat.GREY),
        List.of(new PlaneAddress(at.path(), "addr", address, planes.getFirst().stride())));
  }

  /** Returns the still mask of a field like this one. */
  FdpPlanes stillMask(StructPath at, String member, long address) {
    // Two bits a pixel, in rows of whole 16-bit words.
    int rowBytes = 2 * Math.ceilDiv(layout.width(), 8);
    return new FdpPlanes(
        FrameLayout.of(PixelFormat.GREY, rowBytes, layout.height()),
        List.of(new PlaneAddress(at.path(), member, address, rowBytes)));
  }
}
