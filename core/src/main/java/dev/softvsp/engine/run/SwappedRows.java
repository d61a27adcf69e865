package dev.softvsp.engine.run;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.softvsp.frame.Plane;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Moves rows of a plane whose bytes are apart, or whose byte {@code i} lies at {@code i ^ mask}.
 */
final class SwappedRows {
  private static final ValueLayout.OfLong WORD =
      ValueLayout.JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private SwappedRows() {}

  static void read(Plane plane, long start, byte[] memory, int at, int length) {
    int mask = plane.byteSwap();
    for (int i = 0; i < length; ) {
      long from = start + (long) i * plane.pixelStride();
      if (isWholeWord(plane, from, length - i)) {
        WORDS.set(memory, at + i, swap(plane.memory().get(WORD, from ^ (mask & Long.BYTES)), mask));
        i += Long.BYTES;
      } else {
        memory[at + i++] = plane.memory().get(JAVA_BYTE, from ^ mask);
      }
    }
  }

  static void write(Plane plane, long start, byte[] memory, int at, int length) {
    int mask = plane.byteSwap();
    for (int i = 0; i < length; ) {
      long to = start + (long) i * plane.pixelStride();
      if (isWholeWord(plane, to, length - i)) {
        plane
            .memory()
            .set(WORD, to ^ (mask & Long.BYTES), swap((long) WORDS.get(memory, at + i), mask));
        i += Long.BYTES;
      } else {
        plane.memory().set(JAVA_BYTE, to ^ mask, memory[at + i++]);
      }
    }
  }

  private static boolean isWholeWord(Plane plane, long position, int left) {
    return plane.pixelStride() == 1 && position % Long.BYTES == 0 && left >= Long.BYTES;
  }

  private static long swap(long word, int mask) {
    long bytes = (mask & 1) == 0 ? word : exchange(word, 0x00FF00FF00FF00FFL, 8);
    long pairs = (mask & 2) == 0 ? bytes : exchange(bytes, 0x0000FFFF0000FFFFL, 16);
    return (mask & 4) == 0 ? pairs : Long.rotateLeft(pairs, 32);
  }

  private static long exchange(long word, long lower, int bits) {
    return ((word & lower) << bits) | ((word >>> bits) & lower);
  }
}
