package dev.softvsp.io.stream;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Plane;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the rows of a headerless frame lie.
 *
 * @param layout the frame's, once any deep samples are rounded
 * @param paddedHeight the first plane's rows, with the padding
 */
public record RawGeometry(
    FrameLayout layout, SampleCoding coding, List<Integer> strides, int paddedHeight) {

  /** Returns the geometry of frames without padding. */
  public static RawGeometry unpadded(FrameLayout layout, SampleCoding coding) {
    List<Integer> strides = new ArrayList<>();
    for (int p = 0; p < layout.format().planeCount(); p++) {
      strides.add(layout.format().rowBytes(p, layout.width()) * coding.sizeFactor());
    }
    return new RawGeometry(layout, coding, List.copyOf(strides), layout.height());
  }

  public RawGeometry withStrides(List<Integer> bytes) {
    return new RawGeometry(layout, coding, List.copyOf(bytes), paddedHeight);
  }

  public RawGeometry withPaddedHeight(int rows) {
    return new RawGeometry(layout, coding, strides, rows);
  }

  /** Returns the bytes in a row of a plane of this many pixels, without padding. */
  public int rowBytes(int plane, int width) {
    return layout.format().rowBytes(plane, width) * coding.sizeFactor();
  }

  /** Returns where a plane starts; one past the last gives the frame's end. */
  public long offset(int plane) {
    long offset = 0;
    for (int p = 0; p < plane; p++) {
      offset += (long) layout.format().rows(p, paddedHeight) * strides.get(p);
    }
    return offset;
  }

  /** Returns the bytes from one frame to the next. */
  public long length() {
    return offset(strides.size());
  }

  /** Returns the length without the padding after the last row. */
  public long needed() {
    int last = strides.size() - 1;
    long rowsAbove = layout.format().rows(last, layout.height()) - 1L;
    return offset(last) + rowsAbove * strides.get(last) + rowBytes(last, layout.width());
  }

  public boolean isPadded() {
    return length() != layout.byteSize() * coding.sizeFactor();
  }

  /** Returns whether a file of this length holds whole frames, and at least one. */
  public boolean fits(long bytes) {
    return bytes > 0 && bytes % length() == 0;
  }

  /** Returns a frame in memory whose samples are bytes, or have been rounded in place. */
  public Frame wrap(MemorySegment memory) {
    Plane[] planes = new Plane[strides.size()];
    for (int p = 0; p < planes.length; p++) {
      planes[p] = Plane.of(memory, offset(p), strides.get(p));
    }
    return Frame.wrap(layout, planes);
  }
}
