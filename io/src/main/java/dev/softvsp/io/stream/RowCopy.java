package dev.softvsp.io.stream;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import dev.softvsp.io.file.ByteOutput;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Copies rows out of a plane, whatever its pixel stride and byte swap. */
public final class RowCopy {
  private RowCopy() {}

  /** Returns whether the bytes of each row lie side by side and in order. */
  public static boolean areContiguous(Plane plane) {
    return plane.pixelStride() == 1 && plane.byteSwap() == 0;
  }

  /** Fills {@code row} from the start of row {@code y}. */
  public static void copy(Plane plane, int y, MemorySegment row) {
    long start = plane.offset() + y * plane.stride();
    if (areContiguous(plane)) {
      MemorySegment.copy(plane.memory(), start, row, 0, row.byteSize());
      return;
    }
    for (long x = 0; x < row.byteSize(); x++) {
      long at = (start + x * plane.pixelStride()) ^ plane.byteSwap();
      row.set(ValueLayout.JAVA_BYTE, x, plane.memory().get(ValueLayout.JAVA_BYTE, at));
    }
  }

  /** Returns whether a picture file stores a format's samples as 16-bit words. */
  public static boolean areWords(PixelFormat format) {
    return format.family() == ColorFamily.RAW || format == PixelFormat.RGB48;
  }

  private static int samplesInRow(FrameLayout layout) {
    return (layout.format() == PixelFormat.RGB48 ? 3 : 1) * layout.width();
  }

  /** Copies a row of an unpacked raw frame, or of RGB48, into words. */
  public static void copyWords(Frame frame, int y, short[] words, int offset) {
    int width = samplesInRow(frame.layout());
    byte[] row = new byte[frame.layout().format().rowBytes(0, frame.layout().width())];
    copy(frame.planes().getFirst(), y, MemorySegment.ofArray(row));
    if (row.length == width) {
      for (int x = 0; x < width; x++) {
        words[offset + x] = (short) (row[x] & 0xFF);
      }
    } else {
      ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(words, offset, width);
    }
  }

  /** Writes the samples of an unpacked raw frame, or of RGB48, as 16-bit words, without padding. */
  public static void writeWords(Frame frame, ByteOrder order, ByteOutput output)
      throws IOException {
    short[] words = new short[samplesInRow(frame.layout())];
    ByteBuffer rows =
        ByteBuffer.allocate(Short.BYTES * Math.max(words.length, FrameLayout.MAX_DIMENSION))
            .order(order);
    for (int y = 0; y < frame.layout().height(); y++) {
      copyWords(frame, y, words, 0);
      rows.asShortBuffer().put(words);
      rows.position(rows.position() + Short.BYTES * words.length);
      if (y == frame.layout().height() - 1 || rows.remaining() < Short.BYTES * words.length) {
        output.write(rows.flip());
        rows.clear();
      }
    }
  }
}
