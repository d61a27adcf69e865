package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.color.Luma;
import dev.softvsp.engine.color.PixelsToLuma;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/** As {@link VectorLuma}, whose even and odd pixels are just what the sums need. */
final class VectorPixelsToLuma implements Streaming {
  /** Joins the first halves of two vectors, then the second halves. */
  private static final byte[] HALVES = Lanes.zip(STEP / 2);

  private final PixelsToLuma twin;

  /** From two vectors of pixels: their reds then their greens; and their blues. */
  private final byte[] gather;

  /** From the odd pixels of the vector before and of this one, each pair's left neighbour. */
  private final byte[] neighbour;

  /** A vector of each weight and of the bias. Broadcasts would be repeated in the loop. */
  private final short[] weights = new short[2 * STEP];

  VectorPixelsToLuma(PixelsToLuma twin) {
    int[] values = {twin.luma().red(), twin.luma().green(), twin.luma().blue(), twin.luma().bias()};
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (short) values[i / SHORTS.length()];
    }

    this.twin = twin;
    gather = Lanes.table(2, i -> i % (STEP / 2) * 4 + twin.order()[Math.min(2, 2 * i / STEP)]);
    neighbour = Lanes.table(1, i -> STEP + i - 2 * twin.leftReach());
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(twin.luma().width(), 1, true);
  }

  @Override
  public void run(Rows rows, int y) {
    Port source = rows.source(0);
    int green = source.get(twin.order()[1]);
    short red = (short) (source.get(twin.order()[0]) - green);
    short blue = (short) (source.get(twin.order()[2]) - green);
    convert(source, rows.target(), red, blue, rows.memory(), rows.out());
    if (twin.luma().width() % 2 != 0) {
      twin.sum(rows, twin.pairs() - 1);
    }
  }

  /** The first pixel's differences stand in for those of the neighbour that it lacks. */
  private void convert(
      Port source, Port target, short firstRed, short firstBlue, byte[] memory, int[] out) {
    Luma luma = twin.luma();
    MemorySegment from = source.segment();
    MemorySegment to = target.segment();
    byte[] array = source.array();
    long in = source.at();
    var redGreen = ByteVector.fromArray(BYTES, gather, 0);
    var blues = ByteVector.fromArray(BYTES, gather, STEP);
    var firsts = ByteVector.fromArray(BYTES, HALVES, 0);
    var seconds = ByteVector.fromArray(BYTES, HALVES, STEP);
    var left = ByteVector.fromArray(BYTES, neighbour, 0);
    var red = ShortVector.fromArray(SHORTS, weights, 0);
    var green = ShortVector.fromArray(SHORTS, weights, STEP / 2);
    var blue = ShortVector.fromArray(SHORTS, weights, STEP);
    var bias = ShortVector.fromArray(SHORTS, weights, 3 * STEP / 2);
    var lastR = ShortVector.broadcast(SHORTS, firstRed).reinterpretAsBytes();
    var lastB = ShortVector.broadcast(SHORTS, firstBlue).reinterpretAsBytes();
    for (int x = 0; x < luma.width(); x += STEP) {
      ByteVector p0;
      ByteVector p1;
      ByteVector p2;
      ByteVector p3;
      if (from == null) {
        p0 = ByteVector.fromArray(BYTES, array, (int) in + 4 * x);
        p1 = ByteVector.fromArray(BYTES, array, (int) in + 4 * x + STEP);
        p2 = ByteVector.fromArray(BYTES, array, (int) in + 4 * x + 2 * STEP);
        p3 = ByteVector.fromArray(BYTES, array, (int) in + 4 * x + 3 * STEP);
      } else {
        p0 = ByteVector.fromMemorySegment(BYTES, from, in + 4L * x, ORDER);
        p1 = ByteVector.fromMemorySegment(BYTES, from, in + 4L * x + STEP, ORDER);
        p2 = ByteVector.fromMemorySegment(BYTES, from, in + 4L * x + 2L * STEP, ORDER);
        p3 = ByteVector.fromMemorySegment(BYTES, from, in + 4L * x + 3L * STEP, ORDER);
      }
      var front = redGreen.selectFrom(p0, p1);
      var back = redGreen.selectFrom(p2, p3);
      var r = firsts.selectFrom(front, back).reinterpretAsShorts();
      var g = seconds.selectFrom(front, back).reinterpretAsShorts();
      var b =
          firsts
              .selectFrom(blues.selectFrom(p0, p1), blues.selectFrom(p2, p3))
              .reinterpretAsShorts();
      var oddR = r.lanewise(LSHR, 8);
      var oddG = g.lanewise(LSHR, 8);
      var oddB = b.lanewise(LSHR, 8);
      r = r.and(LOW);
      g = g.and(LOW);
      b = b.and(LOW);
      var even = r.mul(red).add(b.mul(blue)).lanewise(LSHR, 1);
      var odd = oddR.mul(red).add(oddB.mul(blue)).lanewise(LSHR, 1);
      even = even.add(g.mul(green)).add(bias);
      odd = odd.add(oddG.mul(green)).add(bias);
      var lumas = even.lanewise(LSHR, 8).or(odd.and(HIGH)).reinterpretAsBytes();
      if (to == null) {
        lumas.intoArray(target.array(), (int) target.at() + x);
      } else {
        lumas.intoMemorySegment(to, target.at() + x, ORDER);
      }
      r = r.sub(g);
      b = b.sub(g);
      oddR = oddR.sub(oddG);
      oddB = oddB.sub(oddG);
      r =
          r.add(r)
              .add(oddR)
              .add(left.selectFrom(lastR, oddR.reinterpretAsBytes()).reinterpretAsShorts());
      b =
          b.add(b)
              .add(oddB)
              .add(left.selectFrom(lastB, oddB.reinterpretAsBytes()).reinterpretAsShorts());
      r.reinterpretAsBytes().intoArray(memory, out[1] + x);
      b.reinterpretAsBytes().intoArray(memory, out[2] + x);
      lastR = oddR.reinterpretAsBytes();
      lastB = oddB.reinterpretAsBytes();
    }
  }
}
