package dev.softvsp.engine.graph;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;

/**
 * One thread's temporary arrays. A plain kernel computes a row into one, then copies it out.
 *
 * <p>The JIT of JDK 25 auto-vectorises a loop only if it can prove that no store changes a later
 * load. It cannot prove that for two different offsets into arrays of one type. So a loop that
 * reads rows, which are bytes, stores to ints, longs or floats, and it uses the same index for all
 * arrays of one type.
 */
public final class Staging {
  /** The most arrays of ints, or sets of float rows, that a kernel may use at once. */
  private static final int MOST = 4;

  private static final boolean BIG_ENDIAN = ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN);

  private final int[][] ints = new int[MOST][0];
  private final float[][][] floats = new float[MOST][0][];
  private long[] longs = new long[0];
  private byte[] bytes = new byte[0];
  private MemorySegment firstInts = MemorySegment.NULL;
  private float[] floatRow = new float[0];
  private MemorySegment allFloats = MemorySegment.NULL;
  private MemorySegment allLongs = MemorySegment.NULL;

  /** One of the arrays of ints, with at least so many elements. Its contents are stale. */
  public int[] ints(int which, int count) {
    if (ints[which].length < count) {
      ints[which] = new int[count];
      firstInts = MemorySegment.ofArray(ints[0]);
    }
    return ints[which];
  }

  /** As {@link #ints}, for bytes. */
  public byte[] bytes(int count) {
    if (bytes.length < count) {
      bytes = new byte[count];
    }
    return bytes;
  }

  /** As {@link #ints}, for longs. */
  public long[] longs(int count) {
    if (longs.length < count) {
      longs = new long[count];
      allLongs = MemorySegment.ofArray(longs);
    }
    return longs;
  }

  /** As {@link #ints}, for a set of at least so many rows of floats. */
  public float[][] floats(int which, int rows, int count) {
    if (floats[which].length < rows) {
      floats[which] = new float[rows][0];
    }
    float[][] set = floats[which];
    for (int row = 0; row < rows; row++) {
      if (set[row].length < count) {
        set[row] = new float[count];
      }
    }
    return set;
  }

  /** Copies the first array of ints to a row, low bytes first. The array is then stale. */
  public void copyInts(int bytes, RowPointer row) {
    for (int i = 0; BIG_ENDIAN && i * Integer.BYTES < bytes; i++) {
      ints[0][i] = Integer.reverseBytes(ints[0][i]);
    }
    row.copyFrom(firstInts, bytes);
  }

  /** As {@link #copyInts}, for the longs. */
  public void copyLongs(int bytes, RowPointer row) {
    for (int i = 0; BIG_ENDIAN && i * Long.BYTES < bytes; i++) {
      longs[i] = Long.reverseBytes(longs[i]);
    }
    row.copyFrom(allLongs, bytes);
  }

  /** As {@link #ints}, for the one row of floats that {@link #copyFloats} copies. */
  public float[] floatRow(int count) {
    if (floatRow.length < count) {
      floatRow = new float[count];
      allFloats = MemorySegment.ofArray(floatRow);
    }
    return floatRow;
  }

  /** Copies floats to a row, in the machine's byte order. */
  public void copyFloats(int count, RowPointer row) {
    row.copyFrom(allFloats, Float.BYTES * count);
  }
}
