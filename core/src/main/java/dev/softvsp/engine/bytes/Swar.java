package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.RowPointer;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * SIMD within a register: an int holds four samples, or two in 16-bit fields with room to multiply.
 * The JIT auto-vectorises loops over such ints, which it does not for loops that widen single
 * bytes. The first sample is in the lowest byte on every processor.
 */
public final class Swar {
  /** The first and third bytes of an int. */
  public static final int EVEN = 0x00FF00FF;

  /** The second and fourth bytes of an int. */
  public static final int ODD = 0xFF00FF00;

  /** Multiplying by this puts a number in both 16-bit fields. */
  public static final int BOTH_FIELDS = 0x00010001;

  /** Multiplying by this puts a number in all four bytes. */
  public static final int ALL_BYTES = 0x01010101;

  /** The top bit of each byte. */
  private static final int TOP_BITS = 0x80808080;

  /** The other bits. After a shift right by one, this mask drops what crossed between bytes. */
  public static final int LOW_SEVEN_BITS = ~TOP_BITS;

  /** The even bytes of a long. */
  public static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

  /** The even 16-bit fields of a long. */
  public static final long EVEN_PAIRS = 0x0000FFFF0000FFFFL;

  /** The first half of a long. */
  public static final long EVEN_INT = 0xFFFFFFFFL;

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Swar() {}

  /** The number of ints that hold so many bytes. */
  public static int intsIn(int bytes) {
    return (bytes + 3) >> 2;
  }

  public static int get(byte[] memory, int at) {
    return (int) INTS.get(memory, at);
  }

  public static void set(byte[] memory, int at, int value) {
    INTS.set(memory, at, value);
  }

  public static long getLong(byte[] memory, int at) {
    return (long) LONGS.get(memory, at);
  }

  public static void setLong(byte[] memory, int at, long value) {
    LONGS.set(memory, at, value);
  }

  /** One unsigned byte, loaded as an int so that a loop over every fourth byte vectorises. */
  public static int sample(byte[] memory, int at) {
    return (int) INTS.get(memory, at) & 0xFF;
  }

  /** The absolute difference of two {@linkplain #sample samples}. */
  public static int gap(byte[] memory, int first, int second) {
    return Math.abs(sample(memory, first) - sample(memory, second));
  }

  /**
   * All ones if the first is less than the second, otherwise 0. A branch would stop vectorising.
   */
  public static int isLess(int first, int second) {
    return (first - second) >> 31;
  }

  /** The first value where the mask has ones, and the second elsewhere. */
  public static int select(int mask, int ifSet, int otherwise) {
    return otherwise ^ ((ifSet ^ otherwise) & mask);
  }

  /** The first and third samples, in 16-bit fields. */
  public static int even(int four) {
    return four & EVEN;
  }

  /** The second and fourth samples, in 16-bit fields. */
  public static int odd(int four) {
    return (four >>> 8) & EVEN;
  }

  /**
   * Packs the high byte of each 16-bit field into four samples, undoing {@link #even} and {@link
   * #odd}.
   */
  public static int highBytes(int even, int odd) {
    return ((even >>> 8) & EVEN) | (odd & ODD);
  }

  /** The low bytes of four 16-bit fields. */
  public static int lowBytes(long fields) {
    long bytes = fields & EVEN_BYTES;
    return lowPairs(bytes | (bytes >>> 8));
  }

  /** The low halves of two 32-bit fields. */
  public static int lowPairs(long fields) {
    long pairs = fields & EVEN_PAIRS;
    return (int) (pairs | (pairs >>> 16));
  }

  /**
   * Shifts a sample into an int's top byte, and the lowest byte out. Four calls fill it in order.
   */
  public static int append(int four, int sample) {
    return (four >>> 8) | (sample << 24);
  }

  /** Divides 0 to 255 * 255 by 255, to the nearest integer. */
  public static int divideBy255(int product) {
    int rounded = product + 128;
    return (rounded + (rounded >>> 8)) >>> 8;
  }

  /** Applies {@link #divideBy255} to each 16-bit field, and packs the results into four samples. */
  public static int divideFieldsBy255(int even, int odd) {
    int roundedEven = even + 128 * BOTH_FIELDS;
    int roundedOdd = odd + 128 * BOTH_FIELDS;
    return highBytes(roundedEven + odd(roundedEven), roundedOdd + odd(roundedOdd));
  }

  /** Adds four pairs of samples, saturating at 255. */
  public static int addSaturating(int first, int second) {
    int low = (first & LOW_SEVEN_BITS) + (second & LOW_SEVEN_BITS);
    int carries = ((first & second) | ((first | second) & low)) & TOP_BITS;
    return low | ((first | second) & TOP_BITS) | (carries - (carries >>> 7));
  }

  /** Stores the low byte of each int. */
  public static void storeBytes(int[] from, int count, RowPointer row) {
    byte[] memory = row.array();
    int at = (int) row.at();
    for (int i = 0; i < count; i++) {
      memory[at + i] = (byte) from[i];
    }
  }

  /** Stores the low two bytes of each int. */
  public static void storePairs(int[] from, int count, RowPointer row) {
    byte[] memory = row.array();
    int at = (int) row.at();
    for (int i = 0; i < count; i++) {
      Words.set(memory, at, i, from[i]);
    }
  }

  /** Interleaves the ints of four arrays. No JIT vectorises this, so keep arithmetic out of it. */
  public static void interleave(
      int[] first, int[] second, int[] third, int[] fourth, int count, RowPointer row) {
    byte[] memory = row.array();
    int at = (int) row.at();
    for (int i = 0; i < count; i++) {
      set(memory, at + 16 * i, first[i]);
      set(memory, at + 16 * i + 4, second[i]);
      set(memory, at + 16 * i + 8, third[i]);
      set(memory, at + 16 * i + 12, fourth[i]);
    }
  }
}
