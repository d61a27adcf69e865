package dev.softvsp.rcar.lower;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import dev.softvsp.rcar.check.FdpPlanes;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.memory.Pointer;
import dev.softvsp.rcar.struct.AlphaUnit;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.Surface;
import dev.softvsp.rcar.struct.VspSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * Wraps a job's pictures as frames, in place. A picture that reaches outside its buffer refuses the
 * job.
 */
public final class JobFrames {
  private static final List<String> ADDRESSES = List.of(".addr", ".addr_c0", ".addr_c1");

  private JobFrames() {}

  /** A plane's rows, which start {@code skip} bytes after its address. */
  private record ResolvedPlane(Pointer address, long skip, int stride) {
    long start() {
      return address.offset() + skip;
    }

    boolean isAligned(int bytes) {
      return start() % bytes == 0 && stride % bytes == 0;
    }

    Plane plane(FrameLayout layout, int index, int mask) {
      int count = layout.format().rows(index, layout.height());
      int rowBytes = layout.format().rowBytes(index, layout.width());
      long end = start() + (count - 1L) * stride + rowBytes;
      int group = FormatStorage.swapGroup(mask);
      address.require(
          start() / group * group,
          Math.ceilDiv(end, group) * group,
          () ->
              String.format(
                  Locale.ROOT,
                  "a plane of %d x %d bytes at a stride of %d%s",
                  rowBytes,
                  count,
                  stride,
                  end % group == 0 ? "" : ", swapped in groups of " + group + ","));
      Plane plane = Plane.of(address.region().bytes(), start(), stride).withByteSwap(mask);
      return stride < rowBytes ? plane.withOverlappingRows() : plane;
    }
  }

  /** Returns a source's or a destination's picture, its offsets applied. */
  static Frame of(Surface surface, int swapMask, String path, AddressSpace memory) {
    FormatStorage storage = FormatStorage.of(surface.format()).orElseThrow();
    long[] addresses = {surface.addr(), surface.addrC0(), surface.addrC1()};
    List<ResolvedPlane> rows = new ArrayList<>();
    for (int p = 0; p < storage.planes(); p++) {
      rows.add(
          new ResolvedPlane(
              Pointer.hardware(memory, path + ADDRESSES.get(p), addresses[p]),
              storage.start(surface, p) - addresses[p],
              p == 0 ? surface.stride() : surface.strideC()));
    }
    PixelFormat format = FormatMapping.of(surface.format());
    int mask = swapMask;
    // A byte swap costs an extra pass over each row. Avoid it if the swapped bytes are simply
    // another format.
    if (mask != 0 && rows.getFirst().isAligned(FormatStorage.swapGroup(mask))) {
      Optional<PixelFormat> same = FormatMapping.swapped(format, mask);
      format = same.orElse(format);
      mask = same.isPresent() ? 0 : mask;
    }
    FrameLayout layout = FrameLayout.of(format, surface.width(), surface.height());
    Plane[] planes = new Plane[rows.size()];
    for (int p = 0; p < planes.length; p++) {
      planes[p] = rows.get(p).plane(layout, p, mask);
    }
    return Frame.wrap(layout, planes);
  }

  /** Returns an FDP picture, which has neither offsets nor byte swaps. */
  public static Frame of(FdpPlanes picture, AddressSpace memory) {
    Plane[] planes = new Plane[picture.planes().size()];
    for (int p = 0; p < planes.length; p++) {
      FdpPlanes.PlaneAddress rows = picture.planes().get(p);
      Pointer address = Pointer.hardware(memory, rows.path(), rows.address());
      planes[p] = new ResolvedPlane(address, 0, rows.stride()).plane(picture.layout(), p, 0);
    }
    return Frame.wrap(picture.layout(), planes);
  }

  /**
   * Returns a source's alpha plane as a grey frame, each byte of which holds one pixel or eight.
   */
  static Frame alphaPlane(VspSource source, String path, AddressSpace memory) {
    int pixelsPerByte = Byte.SIZE / source.alphaPlaneBits();
    AlphaUnit alpha = Objects.requireNonNull(source.alpha());
    ResolvedPlane rows =
        new ResolvedPlane(
            Pointer.hardware(memory, path + ".alpha.addr_a", alpha.addrA()),
            (long) source.yOffset() * alpha.strideA() + source.xOffset() / pixelsPerByte,
            alpha.strideA());
    int width = Math.ceilDiv(source.width(), pixelsPerByte);
    FrameLayout layout = FrameLayout.of(PixelFormat.GREY, width, source.height());
    return Frame.wrap(layout, rows.plane(layout, 0, FormatStorage.swapMask(alpha.swap())));
  }
}
