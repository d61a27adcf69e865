package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.TableLookup;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.frame.ColorSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * An affine map of colours. Channels are in the order (R, G, B) or (Cr, Y, Cb).
 *
 * @param rows for each output, three weights and an offset
 */
public record Matrix(double[][] rows) {
  private static final int OFFSET = 3;

  public static Matrix toYcbcr(ColorSpace space) {
    Equations e = Equations.of(space);
    double cr = e.chromaGain / (2 * (1 - e.red));
    double cb = e.chromaGain / (2 * (1 - e.blue));
    double y = e.lumaGain;
    return new Matrix(
        new double[][] {
          {cr * (1 - e.red), -cr * e.green(), -cr * e.blue, 128},
          {y * e.red, y * e.green(), y * e.blue, e.black},
          {-cb * e.red, -cb * e.green(), cb * (1 - e.blue), 128}
        });
  }

  public static Matrix toRgb(ColorSpace space) {
    Equations e = Equations.of(space);
    double cr = 2 * (1 - e.red) / e.chromaGain;
    double cb = 2 * (1 - e.blue) / e.chromaGain;
    double y = 1 / e.lumaGain;
    Matrix centred =
        new Matrix(
            new double[][] {
              {cr, y, 0, 0},
              {-cr * e.red / e.green(), y, -cb * e.blue / e.green(), 0},
              {0, y, cb, 0}
            });
    return new Matrix(new double[][] {{1, 0, 0, -128}, {0, 1, 0, -e.black}, {0, 0, 1, -128}})
        .then(centred);
  }

  /** The constants of BT.601, BT.709 or BT.2020, with gains from 8-bit RGB to 8-bit YCbCr. */
  private record Equations(
      double red, double blue, double lumaGain, double chromaGain, double black) {
    static Equations of(ColorSpace space) {
      return switch (space) {
        case BT601_LIMITED -> new Equations(0.299, 0.114, 219 / 255.0, 224 / 255.0, 16);
        case BT601_FULL -> new Equations(0.299, 0.114, 1, 1, 0);
        case BT709_LIMITED -> new Equations(0.2126, 0.0722, 219 / 255.0, 224 / 255.0, 16);
        case BT709_FULL -> new Equations(0.2126, 0.0722, 1, 1, 0);
        case BT709_STUDIO_RGB -> new Equations(0.2126, 0.0722, 1, 224 / 219.0, 0);
        case BT2020_LIMITED -> new Equations(0.2627, 0.0593, 219 / 255.0, 224 / 255.0, 16);
        case BT2020_FULL -> new Equations(0.2627, 0.0593, 1, 1, 0);
      };
    }

    double green() {
      return 1 - red - blue;
    }
  }

  public Matrix then(Matrix next) {
    double[][] product = new double[3][4];
    for (int out = 0; out < 3; out++) {
      product[out][OFFSET] = next.rows[out][OFFSET];
      for (int column = 0; column <= OFFSET; column++) {
        for (int i = 0; i < 3; i++) {
          product[out][column] += next.rows[out][i] * rows[i][column];
        }
      }
    }
    return new Matrix(product);
  }

  /** One output channel, from three lines. A line with no weight is not read. */
  public Line apply(int out, List<Line> channels) {
    Dot dot = dot(out, channels.getFirst().width());
    List<Line> varying = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      if (dot.weights()[i] != 0 && channels.get(i).constant() == Line.VARIES) {
        varying.add(channels.get(i));
      }
    }
    if (varying.size() <= 1) {
      IntBinaryOperator sample =
          (i, value) ->
              channels.get(i).constant() == Line.VARIES ? value : channels.get(i).constant();
      return TableLookup.map(
          varying.isEmpty()
              ? Line.constant(0, dot.width(), channels.get(out).height())
              : varying.getFirst(),
          v -> dot.of(sample.applyAsInt(0, v), sample.applyAsInt(1, v), sample.applyAsInt(2, v)));
    }
    List<Line> inputs = new ArrayList<>(channels);
    for (int i = 0; i < 3; i++) {
      if (dot.weights()[i] == 0) {
        inputs.set(i, varying.getFirst());
      }
    }
    return Line.computed(dot, dot.width(), inputs);
  }

  /** For a matrix to RGB: gives R, G and B from Cr, Y and Cb. */
  public List<Line> applyToYcbcr(List<Line> channels) {
    if (channels.stream().anyMatch(line -> line.constant() != Line.VARIES)) {
      return List.of(apply(0, channels), apply(1, channels), apply(2, channels));
    }
    Line luma = channels.get(1);
    ChromaTerms terms = terms(luma.width());
    return added(
        luma,
        terms.of(channels.get(2), 0, channels.get(0), 0),
        terms.of(channels.get(2), 1, channels.get(0), 1));
  }

  /**
   * As {@link #applyToYcbcr}, where each two adjacent pixels share one interleaved Cb Cr pair.
   *
   * @param rowOfPairs which row of pairs each row of luma has
   */
  public List<Line> applyToPairs(Line luma, Line cbCr, IntUnaryOperator rowOfPairs) {
    List<Line> shared =
        terms(luma.width()).of(cbCr, 0, cbCr, 1).stream()
            .map(term -> term.selectRows(luma.height(), rowOfPairs))
            .toList();
    return added(luma, shared, shared);
  }

  private ChromaTerms terms(int width) {
    return new ChromaTerms(Math.ceilDiv(width, 2), dot(0, width), dot(1, width), dot(2, width));
  }

  private List<Line> added(Line luma, List<Line> evenTerms, List<Line> oddTerms) {
    List<Line> inputs = new ArrayList<>(List.of(luma));
    inputs.addAll(evenTerms);
    inputs.addAll(oddTerms);
    int width = luma.width();
    Kernel kernel = new TermsToRgb(width, dot(0, width).weights()[1]);
    return new Stage.Compute(kernel, inputs, width, width, width).outputs();
  }

  /**
   * For a matrix to YCbCr: gives Cr, Y and Cb, with chroma from R, G and B that are first halved.
   *
   * @param chromaRows 1 or 2
   */
  public List<Line> applyHalving(List<Line> rgb, int leftReach, int chromaRows) {
    RgbPixels pixels = RgbPixels.of(rgb);
    List<Line> cbCr =
        Interleaving.split(RgbToChroma.apply(pixels, rows[2], rows[0], leftReach, chromaRows), 2);
    return List.of(cbCr.get(1), Luma.apply(pixels, rows[1], rows[1][OFFSET]), cbCr.get(0));
  }

  /** For a matrix to YCbCr: gives Cr, Y and Cb from R, G and B. */
  public List<Line> applyToRgb(List<Line> rgb) {
    return List.of(
        apply(0, rgb), Luma.apply(RgbPixels.of(rgb), rows[1], rows[1][OFFSET]), apply(2, rgb));
  }

  private Dot dot(int out, int width) {
    return Dot.approximating(width, rows[out], rows[out][OFFSET]);
  }
}
