package dev.softvsp;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Plane;
import dev.softvsp.frame.Scan;
import dev.softvsp.ops.Parity;
import dev.softvsp.text.Layouts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last few fields of a stream, numbered from 0 and kept two to a frame. */
final class FieldHistory {
  private final FrameLayout layout;
  private final List<Frame> frames = new ArrayList<>();

  /** The frames allocated here, as opposed to those that the caller pushed without a copy. */
  private final List<Frame> buffers = new ArrayList<>();

  private final Pipeline frameCopy;
  private @Nullable Pipeline fieldCopy;
  private long firstFrame;
  private long size;

  FieldHistory(FrameLayout layout) {
    this.layout = layout;
    frameCopy = Pipeline.from(layout).to(layout);
  }

  /** The number of fields added. */
  long size() {
    return size;
  }

  Parity parity(long field) {
    return (layout.scan() == Scan.TOP_FIELD_FIRST) == (field % 2 == 0) ? Parity.TOP : Parity.BOTTOM;
  }

  Frame frameOf(long field) {
    return frames.get((int) (field / 2 - firstFrame));
  }

  /**
   * Returns the frame that holds field {@code field + distance}. At either end of the stream, it
   * falls back on {@code field - distance}, and then on {@code field}.
   */
  Frame frameNear(long field, int distance) {
    for (long candidate : new long[] {field + distance, field - distance}) {
      if (candidate >= 0 && candidate < size) {
        return frameOf(candidate);
      }
    }
    return frameOf(field);
  }

  void requireFrame(Frame frame) {
    RunChecks.requireMatch("input", layout, frame);
  }

  void addFrame(Frame frame, boolean copy) {
    if (size % 2 != 0) {
      throw new IllegalStateException(
          "one field of a frame has been pushed; push its other field first");
    }
    requireFrame(frame);
    if (copy) {
      frameCopy.run(frame, frameForNextField());
    } else {
      frames.add(frame);
    }
    size += 2;
  }

  void addField(Frame field) {
    int period = 2 * layout.format().chromaRows();
    if (layout.height() % period != 0) {
      throw new IllegalArgumentException(
          Layouts.brief(layout)
              + " does not part into equal fields; its height must be a multiple of "
              + period);
    }
    FrameLayout half = layout.withSize(layout.width(), layout.height() / 2);
    if (fieldCopy == null) {
      fieldCopy = Pipeline.from(half).to(half);
    }
    RunChecks.requireMatch("input", half, field);
    int row = parity(size).firstRow();
    Plane[] planes =
        frameForNextField().planes().stream()
            .map(
                plane ->
                    Plane.of(
                        plane.memory(), plane.offset() + row * plane.stride(), 2 * plane.stride()))
            .toArray(Plane[]::new);
    fieldCopy.run(field, Frame.wrap(half, planes));
    size++;
  }

  /** Returns the frame into which the next field is copied, reusing a buffer if one is free. */
  private Frame frameForNextField() {
    if (size / 2 - firstFrame == frames.size()) {
      Frame free =
          buffers.stream().filter(frame -> !frames.contains(frame)).findFirst().orElse(null);
      if (free == null) {
        free = Frame.allocate(layout);
        buffers.add(free);
      }
      frames.add(free);
    }
    return frames.getLast();
  }

  void forgetBefore(long field) {
    for (; firstFrame < field / 2; firstFrame++) {
      frames.removeFirst();
    }
  }

  void clear() {
    frames.clear();
    firstFrame = 0;
    size = 0;
  }
}
