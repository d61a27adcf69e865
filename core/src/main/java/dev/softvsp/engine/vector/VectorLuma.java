package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.color.Luma;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/** Gives each pixel of two vectors a 16-bit lane, twice over, and shuffles once on the way out. */
record VectorLuma(Luma twin) implements Streaming {
  /** A weight's low bits, which are multiplied apart so that products fit 16 bits. */
  private static final int FINE_BITS = Luma.FRACTION - Byte.SIZE;

  private static final int FINE = (1 << FINE_BITS) - 1;

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(twin.width(), 1, true);
  }

  @Override
  public void run(Rows rows, int y) {
    Port source = rows.source(0);
    MemorySegment from = source.segment();
    Port target = rows.target(0);
    MemorySegment to = target.segment();
    var first = ShortVector.broadcast(SHORTS, (short) (twin.first() >> FINE_BITS));
    var second = ShortVector.broadcast(SHORTS, (short) (twin.second() >> FINE_BITS));
    var third = ShortVector.broadcast(SHORTS, (short) (twin.third() >> FINE_BITS));
    var bias = ShortVector.broadcast(SHORTS, (short) (twin.bias() >> FINE_BITS));
    var fineFirst = ShortVector.broadcast(SHORTS, (short) (twin.first() & FINE));
    var fineSecond = ShortVector.broadcast(SHORTS, (short) (twin.second() & FINE));
    var fineThird = ShortVector.broadcast(SHORTS, (short) (twin.third() & FINE));
    var fineBias = ShortVector.broadcast(SHORTS, (short) (twin.bias() & FINE));
    var order = ByteVector.fromArray(BYTES, Lanes.FROM_QUARTERS, 0);
    for (int x = 0; x < twin.width(); x += STEP) {
      int at = 4 * x;
      ByteVector p0;
      ByteVector p1;
      ByteVector p2;
      ByteVector p3;
      if (from == null) {
        p0 = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at);
        p1 = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at + STEP);
        p2 = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at + 2 * STEP);
        p3 = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at + 3 * STEP);
      } else {
        p0 = ByteVector.fromMemorySegment(BYTES, from, source.at() + at, ORDER);
        p1 = ByteVector.fromMemorySegment(BYTES, from, source.at() + at + STEP, ORDER);
        p2 = ByteVector.fromMemorySegment(BYTES, from, source.at() + at + 2L * STEP, ORDER);
        p3 = ByteVector.fromMemorySegment(BYTES, from, source.at() + at + 3L * STEP, ORDER);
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
