package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.color.Luma;
import dev.softvsp.engine.color.PixelsToLuma;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;

/** As {@link VectorLuma}, whose even and odd pixels are just what the sums need. */
final class VectorPixelsToLuma implements Kernel {
  /** Joins the first halves of two vectors, then the second halves. */
  private static final byte[] HALVES = Lanes.zip(STEP / 2);

  private final PixelsToLuma twin;

  /** From two vectors of pixels: their reds then their greens; and their blues. */
  private final byte[] gather;

  /** From the odd pixels of the vector before and of this one, each pair's left neighbour. */
  private final byte[] neighbour;

  VectorPixelsToLuma(PixelsToLuma twin) {
    this.twin = twin;
    gather = Lanes.table(2, i -> i % (STEP / 2) * 4 + twin.order()[Math.min(2, 2 * i / STEP)]);
    neighbour = Lanes.table(1, i -> STEP + i - 2 * twin.leftReach());
  }

  @Override
  public void run(Rows rows, int y) {
    convert(rows.memory(), rows.in()[0], rows.out(), twin.luma());
    twin.sum(rows, 0);
    twin.sum(rows, twin.pairs() - 1);
  }

  private void convert(byte[] memory, int in, int[] out, Luma luma) {
    var redGreen = ByteVector.fromArray(BYTES, gather, 0);
    var blues = ByteVector.fromArray(BYTES, gather, STEP);
    var firsts = ByteVector.fromArray(BYTES, HALVES, 0);
    var seconds = ByteVector.fromArray(BYTES, HALVES, STEP);
    var left = ByteVector.fromArray(BYTES, neighbour, 0);
    var lastR = ByteVector.zero(BYTES);
    var lastB = lastR;
    for (int x = 0; x < luma.width(); x += STEP) {
      var p0 = ByteVector.fromArray(BYTES, memory, in + 4 * x);
      var p1 = ByteVector.fromArray(BYTES, memory, in + 4 * x + STEP);
      var p2 = ByteVector.fromArray(BYTES, memory, in + 4 * x + 2 * STEP);
      var p3 = ByteVector.fromArray(BYTES, memory, in + 4 * x + 3 * STEP);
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
      var even = r.mul((short) luma.red()).add(b.mul((short) luma.blue())).lanewise(LSHR, 1);
      var odd = oddR.mul((short) luma.red()).add(oddB.mul((short) luma.blue())).lanewise(LSHR, 1);
      even = even.add(g.mul((short) luma.green())).add((short) luma.bias());
      odd = odd.add(oddG.mul((short) luma.green())).add((short) luma.bias());
      even.lanewise(LSHR, 8).or(odd.and(HIGH)).reinterpretAsBytes().intoArray(memory, out[0] + x);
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
