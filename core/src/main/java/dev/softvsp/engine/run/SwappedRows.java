package dev.softvsp.engine.run;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.frame.Plane;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Copies rows of a plane that has a pixel stride, or a byte swap that puts byte {@code i} at {@code
 * i ^ mask}. Aligned groups of 16 bytes are copied in bulk and swapped in the line buffer, by loops
 * that the JIT can vectorise. The alignment depends on the frame, so this cannot be planned as a
 * stage.
 */
final class SwappedRows {
  private static final int GROUP = 16;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private SwappedRows() {}

  static void read(Plane plane, long start, byte[] memory, int at, int length) {
    int head = head(plane, start, length);
    int bulk = (length - head) / GROUP * GROUP;
    MemorySegment.copy(
        plane.memory(), JAVA_BYTE, bulk == 0 ? 0 : start + head, memory, at + head, bulk);
    swap(memory, at + head, bulk, plane.byteSwap());
    for (int single = 0; single < length - bulk; single++) {
      int i = single < head ? single : single + bulk;
      memory[at + i] = plane.memory().get(JAVA_BYTE, position(plane, start, i));
    }
  }

  static void write(Plane plane, long start, byte[] memory, int at, int length) {
    int head = head(plane, start, length);
    int bulk = (length - head) / GROUP * GROUP;
    swap(memory, at + head, bulk, plane.byteSwap());
    MemorySegment.copy(
        memory, at + head, plane.memory(), JAVA_BYTE, bulk == 0 ? 0 : start + head, bulk);
    // Swap back, since the line buffer's row may be read again.
    swap(memory, at + head, bulk, plane.byteSwap());
    for (int single = 0; single < length - bulk; single++) {
      int i = single < head ? single : single + bulk;
      plane.memory().set(JAVA_BYTE, position(plane, start, i), memory[at + i]);
    }
  }

  /** How many bytes are copied one by one before the first aligned group. */
  private static int head(Plane plane, long start, int length) {
    return plane.pixelStride() == 1 ? Math.min(length, Math.floorMod(-start, GROUP)) : length;
  }

  private static long position(Plane plane, long start, int i) {
    return (start + (long) i * plane.pixelStride()) ^ plane.byteSwap();
  }

  private static void swap(byte[] memory, int at, int length, int mask) {
    if ((mask & 1) != 0) {
      exchange(memory, at, length, Swar.EVEN_BYTES, 8);
    }
    if ((mask & 2) != 0) {
      exchange(memory, at, length, Swar.EVEN_PAIRS, 16);
    }
    if ((mask & 4) != 0) {
      exchange(memory, at, length, Swar.EVEN_INT, 32);
    }
    for (int i = at; (mask & 8) != 0 && i < at + length; i += GROUP) {
      long first = (long) WORDS.get(memory, i);
      WORDS.set(memory, i, (long) WORDS.get(memory, i + Long.BYTES));
      WORDS.set(memory, i + Long.BYTES, first);
    }
  }

  private static void exchange(byte[] memory, int at, int length, long lower, int bits) {
    for (int i = at; i < at + length; i += Long.BYTES) {
      long word = (long) WORDS.get(memory, i);
      WORDS.set(memory, i, ((word & lower) << bits) | ((word >>> bits) & lower));
    }
  }
}
