package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.ShortDot.MAX;
import static dev.softvsp.engine.vector.ShortDot.MIN;
import static dev.softvsp.engine.vector.ShortDot.UNCENTRE;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.color.PairsToPixels;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/**
 * As {@link VectorPairsToRgb}, but without joining even and odd pixels first. Each pixel's two
 * 16-bit halves are built in place, and one selection puts them in order.
 */
final class VectorPairsToPixels implements Streaming {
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
  public int inputsInPlace() {
    return 0;
  }

  @Override
  public boolean outputInPlace() {
    return width % STEP == 0;
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int lumas = rows.in()[0];
    int pairs = rows.in()[1];
    Port target = rows.target();
    MemorySegment to = target.segment();
    byte[] array = target.array();
    long out = target.at();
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
      var frontEvens = first.selectFrom(evenRg, evenBa);
      var frontOdds = first.selectFrom(oddRg, oddBa);
      var backEvens = second.selectFrom(evenRg, evenBa);
      var backOdds = second.selectFrom(oddRg, oddBa);
      var p0 = left.selectFrom(frontEvens, frontOdds);
      var p1 = right.selectFrom(frontEvens, frontOdds);
      var p2 = left.selectFrom(backEvens, backOdds);
      var p3 = right.selectFrom(backEvens, backOdds);
      if (to == null) {
        p0.intoArray(array, (int) out + 4 * x);
        p1.intoArray(array, (int) out + 4 * x + STEP);
        p2.intoArray(array, (int) out + 4 * x + 2 * STEP);
        p3.intoArray(array, (int) out + 4 * x + 3 * STEP);
      } else {
        p0.intoMemorySegment(to, out + 4L * x, ORDER);
        p1.intoMemorySegment(to, out + 4L * x + STEP, ORDER);
        p2.intoMemorySegment(to, out + 4L * x + 2L * STEP, ORDER);
        p3.intoMemorySegment(to, out + 4L * x + 3L * STEP, ORDER);
      }
    }
  }
}
