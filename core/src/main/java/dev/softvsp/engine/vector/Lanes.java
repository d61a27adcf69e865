package dev.softvsp.engine.vector;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.WriteMode;
import java.nio.ByteOrder;
import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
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
  static final VectorSpecies<Long> LONGS = BYTES.withLanes(long.class);
  static final VectorSpecies<Float> FLOATS = BYTES.withLanes(float.class);

  /**
   * The widest byte vector that one instruction shuffles. AVX2 needs five instructions for 256
   * bits, so kernels that mostly shuffle are quicker with 128.
   */
  static final VectorSpecies<Byte> SHUFFLED = BITS == 256 ? ByteVector.SPECIES_128 : BYTES;

  static final VectorSpecies<Integer> SHUFFLED_INTS = SHUFFLED.withLanes(int.class);
  static final int SHUFFLED_STEP = SHUFFLED.length();

  /** The bytes that {@link #SHORTS} narrow to. */
  static final VectorSpecies<Byte> HALF =
      VectorSpecies.of(byte.class, VectorShape.forBitSize(Math.max(64, BITS / 2)));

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

  /** Indexes that put a vector's first quarter in the low bytes of 32-bit lanes, and so on up. */
  static final byte[] QUARTERS = table(1, i -> i % 4 * (STEP / 4) + i / 4);

  /** Undoes {@link #QUARTERS}. */
  static final byte[] FROM_QUARTERS = inverse(QUARTERS);

  /**
   * Saturating unsigned addition. Its declared type changed in JDK 26, so it is looked up by
   * reflection.
   */
  static final VectorOperators.Binary SUADD = operator("SUADD");

  private Lanes() {}

  private static VectorOperators.Binary operator(String name) {
    try {
      return (VectorOperators.Binary) VectorOperators.class.getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the Vector API has no " + name, e);
    }
  }

  static byte[] table(int vectors, IntUnaryOperator entry) {
    byte[] table = new byte[vectors * STEP];
    for (int i = 0; i < table.length; i++) {
      table[i] = (byte) entry.applyAsInt(i);
    }
    return table;
  }

  /**
   * A vector's worth of 16-bit lanes that repeat some values. When registers run short, the JIT
   * redoes a broadcast at each use, which competes with shuffles for an execution port. Loading a
   * table does not.
   */
  static short[] repeated(int... values) {
    short[] table = new short[SHORTS.length()];
    for (int i = 0; i < table.length; i++) {
      table[i] = (short) values[i % values.length];
    }
    return table;
  }

  /** Shuffle indexes that interleave the two halves of a vector, in elements of so many bytes. */
  static byte[] zip(int bytes) {
    return table(1, i -> i / (2 * bytes) * bytes + i % bytes + i / bytes % 2 * (STEP / 2));
  }

  /** The indexes that undo others. */
  static byte[] inverse(byte[] indexes) {
    byte[] inverse = new byte[STEP];
    for (int i = 0; i < STEP; i++) {
      inverse[indexes[i]] = (byte) i;
    }
    return inverse;
  }

  /** The mask of a long's even elements of so many bytes. */
  static long evenElements(int bytes) {
    return bytes == 1 ? Swar.EVEN_BYTES : bytes == 2 ? Swar.EVEN_PAIRS : Swar.EVEN_INT;
  }

  /** For a kernel whose loop takes a vector's worth of {@code width} at a time. */
  static InPlaceVectorKernel.InPlace inPlace(int width, int inputs, boolean output) {
    return new InPlaceVectorKernel.InPlace(
        inputs, output ? WriteMode.inSteps(width, STEP) : WriteMode.NEVER);
  }
}
