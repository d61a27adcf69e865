package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.List;

/**
 * The chroma half of a YCbCr to RGB conversion: what Cb and Cr add to R, G and B, as three rows of
 * signed 16-bit words. It reads every second byte of its two inputs. Pixels that share chroma then
 * share this work, and {@link TermsToRgb} adds luma. It relies on the form of every matrix to RGB:
 * no Cb in red, and no Cr in blue.
 */
public record ChromaTerms(int count, Dot red, Dot green, Dot blue) implements InPlaceKernel {
  /** Subtracted from every term, so that its sum with luma's term fits 16 signed bits. */
  public static final int CENTRE = 128 << Dot.FRACTION;

  /** Added to each 16-bit field and then flipped back, so that none borrows from its neighbour. */
  private static final int SIGN = 0x8000;

  private static final int SIGNS = SIGN | (SIGN << Short.SIZE);

  /** The terms of every second byte, starting at {@code cbByte} and {@code crByte}. */
  List<Line> of(Line cb, int cbByte, Line cr, int crByte) {
    int bytes = 2 * count;
    List<Line> inputs = List.of(cb.columns(cbByte, bytes - 1), cr.columns(crByte, bytes - 1));
    return new Stage.Compute(this, inputs, bytes, bytes, bytes).outputs();
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.input();
    int cb = rows.in()[0];
    int cr = rows.in()[1];
    int ints = Swar.intsIn(2 * count);
    int[] terms = rows.staging().ints(0, ints);
    weigh(memory, cr, red.weights()[0], biasOf(red), terms, ints);
    rows.staging().copyInts(2 * count, rows.target(0));
    weighBoth(memory, cb, cr, terms, ints);
    rows.staging().copyInts(2 * count, rows.target(1));
    weigh(memory, cb, blue.weights()[2], biasOf(blue), terms, ints);
    rows.staging().copyInts(2 * count, rows.target(2));
  }

  private static int biasOf(Dot dot) {
    return (dot.bias() - CENTRE + SIGN) * Swar.BOTH_FIELDS;
  }

  private static void weigh(byte[] memory, int in, int weight, int bias, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = (Dot.products(Swar.even(Swar.get(memory, in + 4 * i)), weight) + bias) ^ SIGNS;
    }
  }

  private void weighBoth(byte[] memory, int cb, int cr, int[] out, int ints) {
    int cbWeight = green.weights()[2];
    int crWeight = green.weights()[0];
    int bias = biasOf(green);
    for (int i = 0; i < ints; i++) {
      int ofCb = Dot.products(Swar.even(Swar.get(memory, cb + 4 * i)), cbWeight);
      int ofCr = Dot.products(Swar.even(Swar.get(memory, cr + 4 * i)), crWeight);
      out[i] = (ofCb + ofCr + bias) ^ SIGNS;
    }
  }
}
