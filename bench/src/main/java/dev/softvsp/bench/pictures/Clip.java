package dev.softvsp.bench.pictures;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Plane;
import dev.softvsp.frame.Scan;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** Progressive pictures of one layout, on the heap and without padding. */
public record Clip(List<Frame> pictures) {

  /** Makes an interlaced frame from each pair of pictures, leaving out an odd last one. */
  public List<Frame> weave(Scan order, MemoryKind memory) {
    FrameLayout layout = pictures.getFirst().layout().withScan(order);
    int bottomFirst = order == Scan.BOTTOM_FIELD_FIRST ? 1 : 0;
    var frames = new ArrayList<Frame>();
    for (int first = 0; first + 1 < pictures.size(); first += 2) {
      Frame frame = memory.allocate(layout);
      copyField(pictures.get(first), frame, bottomFirst);
      copyField(pictures.get(first + 1), frame, 1 - bottomFirst);
      frames.add(frame);
    }
    return frames;
  }

  private static void copyField(Frame from, Frame to, int firstRow) {
    FrameLayout layout = to.layout();
    for (int p = 0; p < to.planes().size(); p++) {
      Plane plane = to.planes().get(p);
      for (int y = firstRow; y < layout.format().rows(p, layout.height()); y += 2) {
        long row = plane.offset() + y * plane.stride();
        MemorySegment.copy(MemoryKind.of(from), row, MemoryKind.of(to), row, plane.stride());
      }
    }
  }
}
