package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.color.Luma;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import java.lang.foreign.MemorySegment;
import java.util.List;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/**
 * Computes luma in 16-bit lanes, from four vectors of pixels at a time, and shuffles once to
 * restore their order.
 */
final class VectorLuma implements InPlaceVectorKernel {
  /** A weight's low bits, which are multiplied apart so that products fit 16 bits. */
  private static final int FINE_BITS = Luma.FRACTION - Byte.SIZE;

  private static final int FINE = (1 << FINE_BITS) - 1;

  private final int width;

  // Each holds the three weights, and then the bias.
  private final short[][] coarse;
  private final short[][] fine;

  VectorLuma(Luma plain) {
    width = plain.width();
    List<Integer> terms = List.of(plain.first(), plain.second(), plain.third(), plain.bias());
    coarse = terms.stream().map(term -> Lanes.repeated(term >> FINE_BITS)).toArray(short[][]::new);
    fine = terms.stream().map(term -> Lanes.repeated(term & FINE)).toArray(short[][]::new);
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 1, true).readingInts();
  }

  @Override
  public void run(KernelRows rows, int y) {
    RowPointer source = rows.source(0);
    MemorySegment from = source.segment();
    int[] fromInts = source.ints();

    RowPointer target = rows.target(0);
    MemorySegment to = target.segment();
    var first = ShortVector.fromArray(SHORTS, coarse[0], 0);
    var second = ShortVector.fromArray(SHORTS, coarse[1], 0);
    var third = ShortVector.fromArray(SHORTS, coarse[2], 0);
    var bias = ShortVector.fromArray(SHORTS, coarse[3], 0);
    var fineFirst = ShortVector.fromArray(SHORTS, fine[0], 0);
    var fineSecond = ShortVector.fromArray(SHORTS, fine[1], 0);
    var fineThird = ShortVector.fromArray(SHORTS, fine[2], 0);
    var fineBias = ShortVector.fromArray(SHORTS, fine[3], 0);
    var order = ByteVector.fromArray(BYTES, Lanes.FROM_QUARTERS, 0);
    for (int x = 0; x < width; x += STEP) {
      int at = 4 * x;
      ByteVector p0;
      ByteVector p1;
      ByteVector p2;
      ByteVector p3;
      if (from != null) {
        p0 = ByteVector.fromMemorySegment(BYTES, from, source.at() + at, ORDER);
        p1 = ByteVector.fromMemorySegment(BYTES, from, source.at() + at + STEP, ORDER);
        p2 = ByteVector.fromMemorySegment(BYTES, from, source.at() + at + 2L * STEP, ORDER);
        p3 = ByteVector.fromMemorySegment(BYTES, from, source.at() + at + 3L * STEP, ORDER);
      } else if (fromInts != null) {
        p0 = IntVector.fromArray(INTS, fromInts, source.firstInt() + x).reinterpretAsBytes();
        p1 =
            IntVector.fromArray(INTS, fromInts, source.firstInt() + x + STEP / 4)
                .reinterpretAsBytes();
        p2 =
            IntVector.fromArray(INTS, fromInts, source.firstInt() + x + STEP / 2)
                .reinterpretAsBytes();
        p3 =
            IntVector.fromArray(INTS, fromInts, source.firstInt() + x + 3 * STEP / 4)
                .reinterpretAsBytes();
      } else {
        p0 = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at);
        p1 = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at + STEP);
        p2 = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at + 2 * STEP);
        p3 = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at + 3 * STEP);
      }

      var a = p0.reinterpretAsInts();
      var b = p1.reinterpretAsInts();
      var c = p2.reinterpretAsInts();
      var d = p3.reinterpretAsInts();
      // Vectors 0 and 2. The fine products carry into the coarse ones, whose high byte is luma.
      var evenPair = a.and(0xFFFF).or(c.lanewise(LSHL, 16)).reinterpretAsShorts();
      var evenFirst = evenPair.and(LOW);
      var evenSecond = evenPair.lanewise(LSHR, 8);
      var evenThird = a.lanewise(LSHR, 16).or(c.and(0xFF0000)).reinterpretAsShorts().and(LOW);
      var even =
          evenFirst
              .mul(fineFirst)
              .add(evenSecond.mul(fineSecond))
              .add(evenThird.mul(fineThird))
              .add(fineBias)
              .lanewise(LSHR, FINE_BITS)
              .add(evenFirst.mul(first))
              .add(evenSecond.mul(second))
              .add(evenThird.mul(third))
              .add(bias);
      // Vectors 1 and 3.
      var oddPair = b.and(0xFFFF).or(d.lanewise(LSHL, 16)).reinterpretAsShorts();
      var oddFirst = oddPair.and(LOW);
      var oddSecond = oddPair.lanewise(LSHR, 8);
      var oddThird = b.lanewise(LSHR, 16).or(d.and(0xFF0000)).reinterpretAsShorts().and(LOW);
      var odd =
          oddFirst
              .mul(fineFirst)
              .add(oddSecond.mul(fineSecond))
              .add(oddThird.mul(fineThird))
              .add(fineBias)
              .lanewise(LSHR, FINE_BITS)
              .add(oddFirst.mul(first))
              .add(oddSecond.mul(second))
              .add(oddThird.mul(third))
              .add(bias);
      var lumas = order.selectFrom(even.lanewise(LSHR, 8).or(odd.and(HIGH)).reinterpretAsBytes());
      if (to == null) {
        lumas.intoArray(target.array(), (int) target.at() + x);
      } else {
        lumas.intoMemorySegment(to, target.at() + x, ORDER);
      }
    }
  }
}
