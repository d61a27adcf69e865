package dev.softvsp.engine.vector;

import dev.softvsp.engine.graph.Streaming;
import java.nio.ByteOrder;
import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vector shapes in use. They must be constants for the compiler to emit vector code. */
final class Lanes {
  /** Above 512 bits, a byte could not index a pair of vectors. */
  private static final int BITS = Math.min(512, ByteVector.SPECIES_PREFERRED.vectorBitSize());

  static final VectorSpecies<Byte> BYTES =
      VectorSpecies.of(byte.class, VectorShape.forBitSize(BITS));
  static final VectorSpecies<Short> SHORTS = BYTES.withLanes(short.class);
  static final VectorSpecies<Integer> INTS = BYTES.withLanes(int.class);
  static final VectorSpecies<Float> FLOATS = BYTES.withLanes(float.class);

  /** Enough bytes to widen into {@link #INTS}. */
  static final VectorSpecies<Byte> QUARTER =
      VectorSpecies.of(byte.class, VectorShape.forBitSize(Math.max(64, BITS / 4)));

  /** The bytes in a vector. */
  static final int STEP = BYTES.length();

  /** Bytes have no order; segment access asks for one all the same. */
  static final ByteOrder ORDER = ByteOrder.nativeOrder();

  /** The even byte of a 16-bit lane. */
  static final short LOW = 0x00FF;

  /** The odd byte of a 16-bit lane. */
  static final short HIGH = (short) 0xFF00;

  /** Indexes into a pair of vectors that interleave their first halves, then their second. */
  static final byte[] ZIP = zip(1);

  /** Indexes into a pair of vectors that take the even bytes, then the odd. */
  static final byte[] UNZIP = unzip(1);

  /** Indexes that bring the low byte of each 32-bit lane to the front. */
  static final byte[] NARROW = table(1, i -> 4 * i % STEP);

  /** Indexes that put a vector's first quarter in the low bytes of 32-bit lanes, and so on up. */
  static final byte[] QUARTERS = table(1, i -> i % 4 * (STEP / 4) + i / 4);

  private Lanes() {}

  static byte[] table(int vectors, IntUnaryOperator entry) {
    byte[] table = new byte[vectors * STEP];
    for (int i = 0; i < table.length; i++) {
      table[i] = (byte) entry.applyAsInt(i);
    }
    return table;
  }

  /** As {@link #ZIP}, for elements of several bytes. */
  static byte[] zip(int bytes) {
    return table(2, i -> i / (2 * bytes) * bytes + i % bytes + i / bytes % 2 * STEP);
  }

  /** As {@link #UNZIP}, for elements of several bytes. */
  static byte[] unzip(int bytes) {
    return table(2, i -> (i % STEP / bytes * 2 + i / STEP) * bytes + i % bytes);
  }

  /** A kernel can work in frames only if its loop ends where the rows do. */
  static Streaming.InPlace inPlace(int width, int inputs, boolean output) {
    return width % STEP == 0
        ? new Streaming.InPlace(inputs, output)
        : new Streaming.InPlace(0, false);
  }
}
