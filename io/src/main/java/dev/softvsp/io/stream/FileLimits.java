package dev.softvsp.io.stream;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.io.IOException;

/**
 * The sizes that a file may state before it is refused, so that a header alone cannot exhaust
 * memory.
 */
public final class FileLimits {
  /** The most pixels in a frame: 16384 by 16384. */
  public static final long PIXELS = 1L << 28;

  /** The longest Y4M or PNM header, in bytes. */
  public static final int HEADER_BYTES = 65536;

  /** The most bytes that one frame may take in a file. */
  public static final int FRAME_BYTES = Integer.MAX_VALUE - 64;

  /** The longest row of a raw dump, with its padding. */
  public static final int STRIDE = 1 << 24;

  /** The longest PNG or JPEG, or TIFF from a pipe, in bytes. */
  public static final int ENCODED_BYTES = 1 << 30;

  private FileLimits() {}

  /** Returns the default layout for a size that a file claims, if it is within the limits. */
  public static FrameLayout layout(PixelFormat format, long width, long height) throws IOException {
    checkSize(width, height);
    return FrameLayout.of(format, (int) width, (int) height);
  }

  /** Refuses a size beyond the limits. */
  public static void checkSize(long width, long height) throws IOException {
    String size = "the size is " + width + "x" + height;
    if (Math.min(width, height) < 1 || Math.max(width, height) > FrameLayout.MAX_DIMENSION) {
      throw new IOException(size + "; each side must be 1 to " + FrameLayout.MAX_DIMENSION);
    }
    if (width * height > PIXELS) {
      throw new IOException(size + "; the limit is " + PIXELS + " pixels (16384x16384)");
    }
  }

  /** Returns a frame's length in a file, if it is within the limit. */
  public static int frameBytes(long bytes) throws IOException {
    if (bytes > FRAME_BYTES) {
      throw new IOException("a frame takes " + bytes + " bytes; the limit is " + FRAME_BYTES);
    }
    return (int) bytes;
  }
}
