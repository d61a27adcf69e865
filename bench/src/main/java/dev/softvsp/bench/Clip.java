package dev.softvsp.bench;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import dev.softvsp.frame.Scan;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Progressive pictures of one layout, on the heap and without padding. */
record Clip(List<Frame> pictures) {
  /** Decodes the start of a clip, or a photograph, to I420 of a size that splits into fields. */
  static Clip read(Path file, int limit) {
    var pictures = new ArrayList<Frame>();
    try (FilterGraph decoder =
        FilterGraph.decoding(file, "crop=trunc(iw/2)*2:trunc(ih/4)*4:0:0,format=yuv420p")) {
      while (pictures.size() < limit && decoder.pull()) {
        Frame picture =
            Frame.allocate(
                FrameLayout.of(PixelFormat.I420, decoder.resultWidth(), decoder.resultHeight()));
        decoder.copyResult(picture);
        pictures.add(picture);
      }
    }
    if (pictures.isEmpty()) {
      throw new IllegalArgumentException(file + " holds no picture");
    }
    return new Clip(pictures);
  }

  /** Makes an interlaced frame from each pair of pictures, leaving out an odd last one. */
  List<Frame> weave(Scan order, Memory memory) {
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
        MemorySegment.copy(Memory.of(from), row, Memory.of(to), row, plane.stride());
      }
    }
  }
}
