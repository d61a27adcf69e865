package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.List;

/**
 * What Cb and Cr add to R, G and B: three rows of signed words, from every second byte of the two
 * inputs. Pixels that share chroma then share this work. It relies on the form of every matrix to
 * RGB: no Cb in red, and no Cr in blue.
 */
public record ChromaTerms(int count, Dot red, Dot green, Dot blue) implements Kernel {
  /** Taken from every term, so that a term and luma's add up within 16 bits. */
  public static final int CENTRE = 128 << Dot.FRACTION;

  /** The terms of the bytes from {@code cbByte} and {@code crByte} on. */
  List<Line> of(Line cb, int cbByte, Line cr, int crByte) {
    int bytes = 2 * count;
    List<Line> inputs = List.of(cb.columns(cbByte, bytes - 1), cr.columns(crByte, bytes - 1));
    return new Stage.Compute(this, inputs, bytes, bytes, bytes).outputs();
  }

  @Override
  public void run(Rows rows, int y) {
    run(rows, red, rows.out()[0]);
    run(rows, green, rows.out()[1]);
    run(rows, blue, rows.out()[2]);
  }

  private void run(Rows rows, Dot dot, int out) {
    byte[] memory = rows.memory();
    int cb = rows.in()[0];
    int cr = rows.in()[1];
    int cbWeight = dot.weights()[2];
    int crWeight = dot.weights()[0];
    int bias = dot.bias() - CENTRE;
    for (int x = 0; x < count; x++) {
      int term =
          Dot.product(memory[cb + 2 * x], cbWeight) + Dot.product(memory[cr + 2 * x], crWeight);
      Words.set(memory, out, x, term + bias);
    }
  }
}
