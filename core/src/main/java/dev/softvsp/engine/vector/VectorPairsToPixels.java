package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.ShortDot.MAX;
import static dev.softvsp.engine.vector.ShortDot.MIN;
import static dev.softvsp.engine.vector.ShortDot.UNCENTRE;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.color.PairsToPixels;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;

/**
 * As {@link VectorPairsToRgb}, but without joining even and odd pixels first. Each pixel's two
 * 16-bit halves are built in place, and one selection puts them in order.
 */
final class VectorPairsToPixels implements Kernel {
  private static final byte[] ZIP_PIXELS = Lanes.zip(4);

  /** Turns a centred blue into its byte, with 255 in the byte above. */
  private static final short UNCENTRE_OPAQUE = (short) 0xFF80;

  private final int width;
  private final ShortDot red;
  private final ShortDot green;
  private final ShortDot blue;

  /** Picks pixels from a vector of R G pairs and one of B A pairs: even pixels, then odd. */
  private final byte[] order;

  VectorPairsToPixels(PairsToPixels twin) {
    width = twin.colors().red().width();
    red = ShortDot.of(twin.colors().red());
    green = ShortDot.of(twin.colors().green());
    blue = ShortDot.of(twin.colors().blue());
    order =
        Lanes.table(2, i -> i / 4 * 2 + twin.order()[i % 4] % 2 + twin.order()[i % 4] / 2 * STEP);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int lumas = rows.in()[0];
    int pairs = rows.in()[1];
    int out = rows.out()[0];
    var first = ByteVector.fromArray(BYTES, order, 0);
    var second = ByteVector.fromArray(BYTES, order, STEP);
    var left = ByteVector.fromArray(BYTES, ZIP_PIXELS, 0);
    var right = ByteVector.fromArray(BYTES, ZIP_PIXELS, STEP);
    for (int x = 0; x < width; x += STEP) {
      var luma = ByteVector.fromArray(BYTES, memory, lumas + x).reinterpretAsShorts();
      var even = luma.and(LOW);
      even = even.mul(red.whole()[1]).add(even.mul(red.part()[1]).lanewise(ASHR, 8));
      var odd = luma.lanewise(LSHR, 8);
      odd = odd.mul(red.whole()[1]).add(odd.mul(red.part()[1]).lanewise(ASHR, 8));
      var pair = ByteVector.fromArray(BYTES, memory, pairs + x).reinterpretAsShorts();
      var cb = pair.and(LOW);
      var cr = pair.lanewise(LSHR, 8);
      var r = cr.mul(red.whole()[0]).add(cr.mul(red.part()[0]).lanewise(ASHR, 8)).add(red.bias());
      var g = cr.mul(green.whole()[0]).add(cr.mul(green.part()[0]).lanewise(ASHR, 8));
      g =
          g.add(cb.mul(green.whole()[2]))
              .add(cb.mul(green.part()[2]).lanewise(ASHR, 8))
              .add(green.bias());
      var b =
          cb.mul(blue.whole()[2]).add(cb.mul(blue.part()[2]).lanewise(ASHR, 8)).add(blue.bias());
      var evenRg =
          even.add(r)
              .max(MIN)
              .min(MAX)
              .lanewise(LSHR, 6)
              .and(LOW)
              .or(even.add(g).max(MIN).min(MAX).lanewise(LSHL, 2).and(HIGH))
              .lanewise(XOR, UNCENTRE)
              .reinterpretAsBytes();
      var oddRg =
          odd.add(r)
              .max(MIN)
              .min(MAX)
              .lanewise(LSHR, 6)
              .and(LOW)
              .or(odd.add(g).max(MIN).min(MAX).lanewise(LSHL, 2).and(HIGH))
              .lanewise(XOR, UNCENTRE)
              .reinterpretAsBytes();
      var evenBa =
          even.add(b).max(MIN).min(MAX).lanewise(ASHR, 6).add(UNCENTRE_OPAQUE).reinterpretAsBytes();
      var oddBa =
          odd.add(b).max(MIN).min(MAX).lanewise(ASHR, 6).add(UNCENTRE_OPAQUE).reinterpretAsBytes();
      var evens = first.selectFrom(evenRg, evenBa);
      var odds = first.selectFrom(oddRg, oddBa);
      left.selectFrom(evens, odds).intoArray(memory, out + 4 * x);
      right.selectFrom(evens, odds).intoArray(memory, out + 4 * x + STEP);
      evens = second.selectFrom(evenRg, evenBa);
      odds = second.selectFrom(oddRg, oddBa);
      left.selectFrom(evens, odds).intoArray(memory, out + 4 * x + 2 * STEP);
      right.selectFrom(evens, odds).intoArray(memory, out + 4 * x + 3 * STEP);
    }
  }
}
