package dev.softvsp.frame;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Presents the caller's memory as a picture, without copying it.
 *
 * {@snippet :
 * Frame camera = Frame.wrap(PixelFormat.NV12, 1920, 1080, bytes);
 * Frame padded = Frame.wrap(camera.layout(), Plane.of(bytes, 0, 2048), Plane.of(bytes, 2048 * 1088, 2048));
 * }
 *
 * <p>Every way of making a frame throws {@link IllegalArgumentException} if the picture does not
 * fit the memory. The last row need not be padded. The view is immutable; the pixels are not.
 */
public final class Frame {
  private static final int CACHE_LINE = 64;

  private final FrameLayout layout;
  private final List<Plane> planes;

  private Frame(FrameLayout layout, List<Plane> planes) {
    PixelFormat format = layout.format();
    if (planes.size() != format.planeCount()) {
      throw new IllegalArgumentException(
          format + " has " + format.planeCount() + " plane(s), but got " + planes.size());
    }
    for (int p = 0; p < planes.size(); p++) {
      String sizeError =
          planes
              .get(p)
              .sizeError(format.rowBytes(p, layout.width()), format.rows(p, layout.height()));
      if (sizeError != null) {
        throw new IllegalArgumentException(
            "plane " + p + " of " + layout.brief() + " " + sizeError);
      }
    }
    this.layout = layout;
    this.planes = planes;
  }

  /**
   * Returns a new, zeroed frame without padding. Its planes follow each other in one segment, which
   * the garbage collector frees.
   */
  public static Frame allocate(FrameLayout layout) {
    long size = layout.byteSize();
    return size < Integer.MAX_VALUE - CACHE_LINE
        ? wrap(layout, new byte[(int) size])
        : wrap(layout, Arena.ofAuto().allocate(size, CACHE_LINE));
  }

  /** Views an array whose rows and planes follow each other without padding. */
  public static Frame wrap(PixelFormat format, int width, int height, byte[] memory) {
    return wrap(FrameLayout.of(format, width, height), memory);
  }

  /** Views an array whose rows and planes follow each other without padding. */
  public static Frame wrap(FrameLayout layout, byte[] memory) {
    return wrap(layout, MemorySegment.ofArray(memory));
  }

  /**
   * Views an array's bytes in the machine's order. On a little-endian machine, {@code 0xAARRGGBB}
   * values are {@link PixelFormat#BGRA}.
   */
  public static Frame wrap(FrameLayout layout, int[] memory) {
    return wrap(layout, MemorySegment.ofArray(memory));
  }

  /** Views a buffer from its position on, without padding. Its position does not change. */
  public static Frame wrap(FrameLayout layout, ByteBuffer memory) {
    return wrap(layout, MemorySegment.ofBuffer(memory));
  }

  /** Views a segment whose rows and planes follow each other without padding. */
  public static Frame wrap(FrameLayout layout, MemorySegment memory) {
    if (memory.byteSize() < layout.byteSize()) {
      throw new IllegalArgumentException(
          layout.brief() + " needs " + layout.byteSize() + " bytes, but got " + memory.byteSize());
    }
    PixelFormat format = layout.format();
    Plane[] planes = new Plane[format.planeCount()];
    long offset = 0;
    for (int p = 0; p < planes.length; p++) {
      long stride = format.rowBytes(p, layout.width());
      planes[p] = Plane.of(memory, offset, stride);
      offset += stride * format.rows(p, layout.height());
    }
    return wrap(layout, planes);
  }

  /**
   * Views planes that each have their own memory, offset and stride, in the format's order.
   *
   * <p>Android's {@code YUV_420_888} is {@link PixelFormat#I420} with a pixel stride:
   *
   * {@snippet :
   * Frame.wrap(FrameLayout.of(PixelFormat.I420, width, height),
   *     Plane.of(y, yRowStride),
   *     Plane.of(u, uvRowStride).withPixelStride(uvPixelStride),
   *     Plane.of(v, uvRowStride).withPixelStride(uvPixelStride));
   * }
   */
  public static Frame wrap(FrameLayout layout, Plane... planes) {
    return new Frame(layout, List.of(planes));
  }

  /** Returns the format, size and meaning of the pixels. */
  public FrameLayout layout() {
    return layout;
  }

  /** Returns the planes, in the format's order. */
  public List<Plane> planes() {
    return planes;
  }

  /**
   * Returns a copy of the frame's bytes, with rows and planes following each other without padding.
   *
   * @throws IllegalStateException if they are too many for an array
   */
  public byte[] toByteArray() {
    if (layout.byteSize() >= Integer.MAX_VALUE - CACHE_LINE) {
      throw new IllegalStateException(
          layout.brief()
              + " has "
              + layout.byteSize()
              + " bytes, which is more than an array holds");
    }
    byte[] bytes = new byte[(int) layout.byteSize()];
    int next = 0;
    for (int p = 0; p < planes.size(); p++) {
      int rowBytes = layout.format().rowBytes(p, layout.width());
      for (int row = 0; row < layout.format().rows(p, layout.height()); row++) {
        planes.get(p).copyRow(row, bytes, next, rowBytes);
        next += rowBytes;
      }
    }
    return bytes;
  }

  /**
   * Returns a rectangle of this frame that shares its memory.
   *
   * @throws IllegalArgumentException if the rectangle leaves the frame, or its corner splits pixels
   *     that share a chroma sample; a pipeline's {@code crop} can do the latter
   */
  public Frame crop(int x, int y, int width, int height) {
    FrameLayout cropped = layout.withSize(width, height);
    PixelFormat format = layout.format();
    String crop = "the crop " + width + "x" + height + "+" + x + "+" + y;
    if (x < 0 || y < 0 || x > layout.width() - width || y > layout.height() - height) {
      throw new IllegalArgumentException(crop + " does not fit in " + layout.brief());
    }
    if (x % format.chromaColumns() != 0 || y % format.chromaRows() != 0) {
      throw new IllegalArgumentException(
          crop + " starts inside a chroma sample of " + format + "; crop in a pipeline instead");
    }
    // Raw codings pack 1, 2, 4 or 8 samples together, and the Bayer pattern repeats every 2 rows.
    if (format.family() == ColorFamily.RAW && (x % 8 != 0 || y % 2 != 0)) {
      throw new IllegalArgumentException(
          crop
              + " must start on a multiple of 8 and an even row in "
              + format
              + "; crop in a pipeline instead");
    }
    Plane[] views = new Plane[planes.size()];
    for (int p = 0; p < views.length; p++) {
      views[p] = planes.get(p).startingAt(format.rows(p, y), format.rowBytes(p, x));
    }
    return wrap(cropped, views);
  }

  @Override
  public String toString() {
    return layout.toString();
  }
}
