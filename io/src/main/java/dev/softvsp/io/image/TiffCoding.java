package dev.softvsp.io.image;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;

/**
 * How a TIFF stores a row of samples.
 *
 * @param format the tag SampleFormat
 * @param samples how many a pixel has in one strip or tile
 */
record TiffCoding(int bits, int format, int predictor, int samples, ByteOrder order) {
  static final int UNSIGNED = 1;
  private static final int SIGNED = 2;
  private static final int FLOAT = 3;
  private static final int UNDEFINED = 4;
  private static final int HORIZONTAL = 2;
  private static final int FLOATING_POINT = 3;

  void check() throws IOException {
    boolean known =
        switch (format) {
          case UNSIGNED, UNDEFINED -> (bits >= 1 && bits <= Integer.SIZE) || bits == Long.SIZE;
          case SIGNED -> (bits >= 2 && bits <= Integer.SIZE) || bits == Long.SIZE;
          case FLOAT -> List.of(16, 24, 32, 64).contains(bits);
          default -> false;
        };
    if (!known) {
      throw new IOException(bits + "-bit TIFF samples of format " + format + " cannot be read");
    }
    if (predictor < 1 || predictor > (format == FLOAT ? FLOATING_POINT : HORIZONTAL)) {
      throw new IOException("a TIFF of predictor " + predictor + " cannot be read");
    }
  }

  long rowBytes(long width) {
    return Math.ceilDiv(width * samples * bits, Byte.SIZE);
  }

  /** Fills an array with the bit patterns of a row's samples. It may overwrite the row. */
  void unpack(byte[] data, int start, long[] row) {
    int size = bits / Byte.SIZE;
    if (predictor == FLOATING_POINT) {
      for (int at = start + samples; at < start + row.length * size; at++) {
        data[at] += data[at - samples];
      }
    }
    boolean little = order.equals(ByteOrder.LITTLE_ENDIAN);
    long mask = -1L >>> (Long.SIZE - bits);
    for (int i = 0; i < row.length; i++) {
      long sample;
      if (predictor == FLOATING_POINT) {
        // The row holds all the high bytes, then all the next, and so on.
        sample = join(data, start + i, row.length, size);
      } else if (bits % Byte.SIZE == 0) {
        sample = join(data, start + i * size + (little ? size - 1 : 0), little ? -1 : 1, size);
      } else {
        long first = (long) i * bits;
        int span = Math.ceilDiv((int) (first % Byte.SIZE) + bits, Byte.SIZE);
        sample = join(data, start + (int) (first / Byte.SIZE), 1, span) >>> (-(first + bits) & 7);
      }
      row[i] =
          (predictor == HORIZONTAL && i >= samples ? sample + row[i - samples] : sample) & mask;
    }
  }

  private static long join(byte[] data, int highest, int step, int count) {
    long value = 0;
    for (int i = 0; i < count; i++) {
      value = value << Byte.SIZE | (data[highest + i * step] & 0xFF);
    }
    return value;
  }

  /** Returns a sample on the scale where zero is 0, and the largest integer sample is 1. */
  double level(long sample) {
    int spare = Long.SIZE - bits;
    if (format == SIGNED) {
      return (double) (sample << spare >> spare) / (Long.MAX_VALUE >> spare);
    }
    if (format != FLOAT) {
      return spare == 0 ? (sample >>> 1) / 0x1p63 : (double) sample / (-1L >>> spare);
    }
    return switch (bits) {
      case Short.SIZE -> Float.float16ToFloat((short) sample);
      case Integer.SIZE -> Float.intBitsToFloat((int) sample);
      case Long.SIZE -> Double.longBitsToDouble(sample);
      // A sign, 7 bits of exponent biased by 63, and 16 of fraction.
      default ->
          Math.scalb(1 + (sample & 0xFFFF) / 65536.0, (int) (sample >> 16 & 0x7F) - 63)
              * (sample >> 23 == 0 ? 1 : -1);
    };
  }
}
