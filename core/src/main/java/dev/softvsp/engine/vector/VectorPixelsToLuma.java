package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.color.PixelsToLuma;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;

/** Luma needs no clamp, since its weights are positive and add up to at most 1. */
final class VectorPixelsToLuma implements Kernel {
  private final PixelsToLuma twin;
  private final ShortDot dot;

  /** From two vectors of pixels: their reds then their greens; and their blues. */
  private final byte[] gather;

  /** Joins the first halves of two vectors, then the second halves. */
  private static final byte[] HALVES = Lanes.zip(STEP / 2);

  /** From the odd pixels of the vector before and of this one, each pair's left neighbour. */
  private final byte[] neighbour;

  VectorPixelsToLuma(PixelsToLuma twin) {
    this.twin = twin;
    dot = ShortDot.of(twin.luma());
    gather = Lanes.table(2, i -> i % (STEP / 2) * 4 + twin.order()[Math.min(2, 2 * i / STEP)]);
    neighbour = Lanes.table(1, i -> STEP + i - 2 * twin.leftReach());
  }

  @Override
  public void run(Rows rows, int y) {
    convert(rows.memory(), rows.in()[0], rows.out(), twin.luma().width());
    twin.sum(rows, 0);
    twin.sum(rows, twin.pairs() - 1);
  }

  private void convert(byte[] memory, int in, int[] out, int width) {
    var redGreen = ByteVector.fromArray(BYTES, gather, 0);
    var blues = ByteVector.fromArray(BYTES, gather, STEP);
    var firsts = ByteVector.fromArray(BYTES, HALVES, 0);
    var seconds = ByteVector.fromArray(BYTES, HALVES, STEP);
    var left = ByteVector.fromArray(BYTES, neighbour, 0);
    short[] whole = dot.whole();
    short[] part = dot.part();
    short bias = (short) twin.luma().bias();
    var lastR = ByteVector.zero(BYTES);
    var lastG = lastR;
    var lastB = lastR;
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, in + 4 * x);
      var b = ByteVector.fromArray(BYTES, memory, in + 4 * x + STEP);
      var c = ByteVector.fromArray(BYTES, memory, in + 4 * x + 2 * STEP);
      var d = ByteVector.fromArray(BYTES, memory, in + 4 * x + 3 * STEP);
      var front = redGreen.selectFrom(a, b);
      var back = redGreen.selectFrom(c, d);
      var both = firsts.selectFrom(front, back).reinterpretAsShorts();
      var e = both.and(LOW);
      var o = both.lanewise(LSHR, 8);
      var even = e.mul(whole[0]).add(e.mul(part[0]).lanewise(ASHR, 8)).add(bias);
      var odd = o.mul(whole[0]).add(o.mul(part[0]).lanewise(ASHR, 8)).add(bias);
      var before = left.selectFrom(lastR, o.reinterpretAsBytes()).reinterpretAsShorts();
      e.add(e).add(o).add(before).reinterpretAsBytes().intoArray(memory, out[1] + x);
      lastR = o.reinterpretAsBytes();
      both = seconds.selectFrom(front, back).reinterpretAsShorts();
      e = both.and(LOW);
      o = both.lanewise(LSHR, 8);
      even = even.add(e.mul(whole[1])).add(e.mul(part[1]).lanewise(ASHR, 8));
      odd = odd.add(o.mul(whole[1])).add(o.mul(part[1]).lanewise(ASHR, 8));
      before = left.selectFrom(lastG, o.reinterpretAsBytes()).reinterpretAsShorts();
      e.add(e).add(o).add(before).reinterpretAsBytes().intoArray(memory, out[2] + x);
      lastG = o.reinterpretAsBytes();
      both =
          firsts.selectFrom(blues.selectFrom(a, b), blues.selectFrom(c, d)).reinterpretAsShorts();
      e = both.and(LOW);
      o = both.lanewise(LSHR, 8);
      even = even.add(e.mul(whole[2])).add(e.mul(part[2]).lanewise(ASHR, 8));
      odd = odd.add(o.mul(whole[2])).add(o.mul(part[2]).lanewise(ASHR, 8));
      before = left.selectFrom(lastB, o.reinterpretAsBytes()).reinterpretAsShorts();
      e.add(e).add(o).add(before).reinterpretAsBytes().intoArray(memory, out[3] + x);
      lastB = o.reinterpretAsBytes();
      even.lanewise(LSHR, 6)
          .or(odd.lanewise(LSHL, 2).and(HIGH))
          .reinterpretAsBytes()
          .intoArray(memory, out[0] + x);
    }
  }
}
