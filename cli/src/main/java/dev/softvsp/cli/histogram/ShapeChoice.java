package dev.softvsp.cli.histogram;

import dev.softvsp.histogram.HistogramLayout;
import dev.softvsp.histogram.HistogramMode;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Works out what a file of saved buffers holds. Buffers have no header, so this goes by the flags,
 * then by the file's length, and then by whether the first buffer's counts agree.
 */
final class ShapeChoice {
  private final List<BufferShape> shapes;
  private final byte[] start;
  private final OptionalLong length;

  /** Takes the file's first bytes, and its length unless it is a long stream. */
  ShapeChoice(List<BufferShape> shapes, byte[] start, OptionalLong length) {
    this.shapes = shapes;
    this.start = start;
    this.length = length;
  }

  /** Returns the likeliest shape, with a note if that is uncertain. */
  BufferShape choose(Consumer<String> notes) throws IOException {
    if (start.length == 0) {
      throw new IOException("is empty");
    }
    List<BufferShape> fitting = shapes.stream().filter(this::fits).toList();
    if (fitting.isEmpty()) {
      return cutOff();
    }
    List<BufferShape> agreeing =
        fitting.stream().filter(shape -> shape.isConsistentWith(start)).toList();
    BufferShape chosen = agreeing.isEmpty() ? fitting.getFirst() : agreeing.getFirst();
    boolean proven = agreeing.size() == 1 && chosen.layout() == HistogramLayout.V4L2;
    if (fitting.size() > 1 && !proven) {
      notes.accept(
          "its length fits more than one mode; taking it as "
              + chosen
              + " (see --bins, --max-rgb)");
    }
    if (chosen.mode() == HistogramMode.LUMA_256) {
      notes.accept("a buffer does not say if its 256 bins are of Y or max(R,G,B) (see --max-rgb)");
    }
    return chosen;
  }

  private boolean fits(BufferShape shape) {
    return length.isEmpty() || length.getAsLong() % shape.bytes() == 0;
  }

  /**
   * Handles a length that fits no shape. It is accepted only as a recording truncated mid-buffer.
   */
  private BufferShape cutOff() throws IOException {
    HistogramLayout layout = shapes.getFirst().layout();
    boolean manager = layout == HistogramLayout.VSP_MANAGER;
    HistogramLayout other = manager ? HistogramLayout.V4L2 : HistogramLayout.VSP_MANAGER;
    boolean fitsOther =
        shapes.stream().anyMatch(shape -> fits(new BufferShape(other, shape.mode())));
    for (BufferShape shape : shapes) {
      if (!fitsOther && shape.isConsistentWith(start)) {
        return shape;
      }
    }
    String sizes =
        shapes.stream()
            .map(shape -> Integer.toString(shape.bytes()))
            .distinct()
            .collect(Collectors.joining(" or "));
    String remedy = manager ? "; it fits --layout v4l2" : "; it fits --layout manager";
    throw new IOException(
        "has "
            + length.orElseThrow()
            + " bytes, but a buffer has "
            + sizes
            + (fitsOther ? remedy : ""));
  }
}
