package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Plane;
import java.lang.foreign.MemorySegment;
import java.util.HashMap;
import java.util.Map;

/** Copies inputs that share memory with the output, so that a run may overwrite its own input. */
final class Snapshots {
  private final Map<Integer, Frame> copies = new HashMap<>();
  private byte[] row = new byte[0];

  /** Returns the input itself, or a copy if writing the output could change it. */
  Frame safeFrom(Frame output, Frame input, int index) {
    if (!overlap(input, output)) {
      return input;
    }
    FrameLayout layout = input.layout();
    Frame copy = copies.computeIfAbsent(index, _ -> Frame.allocate(layout));
    for (int p = 0; p < input.planes().size(); p++) {
      int rowBytes = layout.format().rowBytes(p, layout.width());
      if (row.length < rowBytes + KernelRows.SLACK) {
        row = new byte[rowBytes + KernelRows.SLACK];
      }
      PlaneCopier from = PlaneCopier.of(input.planes().get(p));
      PlaneCopier to = PlaneCopier.of(copy.planes().get(p));
      for (int y = 0; y < layout.format().rows(p, layout.height()); y++) {
        from.read(y, 0, row, 0, rowBytes);
        to.write(y, row, 0, rowBytes);
      }
    }
    return copy;
  }

  private static boolean overlap(Frame a, Frame b) {
    for (int p = 0; p < a.planes().size(); p++) {
      for (int q = 0; q < b.planes().size(); q++) {
        if (a.planes().get(p).memory().asOverlappingSlice(b.planes().get(q).memory()).isPresent()
            && extent(a, p).asOverlappingSlice(extent(b, q)).isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  private static MemorySegment extent(Frame frame, int index) {
    FrameLayout layout = frame.layout();
    Plane plane = frame.planes().get(index);
    long rise = (layout.format().rows(index, layout.height()) - 1) * plane.stride();
    long span = (layout.format().rowBytes(index, layout.width()) - 1L) * plane.pixelStride() + 1;
    long group = Math.max(1, 2L * Integer.highestOneBit(plane.byteSwap()));
    long start = (plane.offset() + Math.min(0, rise)) / group * group;
    long end = Math.ceilDiv(plane.offset() + Math.max(0, rise) + span, group) * group;
    return plane.memory().asSlice(start, end - start);
  }
}
