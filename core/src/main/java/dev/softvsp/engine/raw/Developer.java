package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.picture.Habits;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.Development;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Plans the way from a sensor's words to a picture. */
public final class Developer {
  /**
   * White in the linear rows between these stages; their differences stay within 16 signed bits.
   */
  public static final int WHITE = 16383;

  /** The samples mirrored onto each side: all that the two demosaicking stages reach, and even. */
  private static final int MARGIN = 4;

  private static final byte[] SRGB =
      curve(v -> v <= 0.0031308 ? 12.92 * v : 1.055 * StrictMath.pow(v, 1 / 2.4) - 0.055);
  private static final byte[] LINEAR = curve(v -> v);

  private Developer() {}

  public static Picture develop(Line words, Mosaic mosaic, int white, Development settings) {
    int width = words.width() / 2;
    Picture blank =
        Picture.solid(ColorFamily.RGB, width, words.height(), -1, Habits.of(Convention.DEFAULT));
    Line linear =
        Line.computed(balance(width, mosaic, white, settings), words.width(), List.of(words));
    byte[] curve = settings.isLinear() ? LINEAR : SRGB;
    if (mosaic == Mosaic.MONO) {
      return blank.grey(Line.computed(new Tone(width, curve), width, List.of(linear)));
    }
    Line pixels =
        Line.computed(
            new TonePixels(width, curve), 4 * width, demosaic(linear, mosaic, settings.matrix()));
    return blank.withColors(ColorFamily.RGB, Interleaving.split(pixels, 4).subList(0, 3));
  }

  private static Balance balance(int width, Mosaic mosaic, int white, Development settings) {
    float[] blacks = new float[4];
    float[] gains = new float[4];
    for (int i = 0; i < blacks.length; i++) {
      int site = Sites.at(mosaic, i % 2, i / 2);
      double balance =
          site == Sites.RED ? settings.redGain() : site == Sites.BLUE ? settings.blueGain() : 1;
      // The lowest gain is raised to 1, or what is overexposed in all colours would not be white.
      balance =
          mosaic == Mosaic.MONO
              ? 1
              : balance / Math.min(1, Math.min(settings.redGain(), settings.blueGain()));
      blacks[i] = settings.blackLevels().get(site);
      gains[i] = (float) (balance * settings.exposure() * WHITE / Math.max(1, white - blacks[i]));
    }
    return new Balance(width, blacks, gains);
  }

  private static List<Line> demosaic(Line linear, Mosaic mosaic, List<Double> matrix) {
    int width = linear.width() / 2;
    Line wide = Pick.pixels(linear, 2, width + 2 * MARGIN, x -> mirrored(x - MARGIN, width));
    int corner = Sites.at(mosaic, 0, 0);
    int firstGreen = corner == Sites.RED || corner == Sites.BLUE ? 1 : 0;
    int greens = width + MARGIN;
    List<Line> rows = IntStream.rangeClosed(-2, 2).mapToObj(dy -> shifted(wide, dy)).toList();
    Stage green =
        new Stage.Compute(new FillGreen(greens, firstGreen), rows, 2 * greens, 2 * greens);
    Line differences = green.output(1);
    float[] weights = new float[2 * matrix.size()];
    for (int i = 0; i < weights.length; i++) {
      boolean redRow = Sites.at(mosaic, 0, i / 9) < 2;
      weights[i] = matrix.get(i % 9 - i % 3 + (redRow ? i % 3 : 2 - i % 3)).floatValue();
    }
    List<Line> inputs =
        List.of(green.output(0), shifted(differences, -1), differences, shifted(differences, 1));
    return new Stage.Compute(
            new FillColors(width, weights), inputs, 2 * width, 2 * width, 2 * width)
        .outputs();
  }

  private static Line shifted(Line line, int rowsUp) {
    return line.selectRows(line.height(), y -> mirrored(y + rowsUp, line.height()));
  }

  /** Reflects about the outermost samples, which keeps each place's colour. */
  private static int mirrored(int index, int length) {
    int folded = Math.floorMod(index, 2 * length - 2);
    return folded < length ? folded : 2 * length - 2 - folded;
  }

  private static byte[] curve(DoubleUnaryOperator function) {
    byte[] table = new byte[WHITE + 1];
    for (int i = 0; i < table.length; i++) {
      table[i] = (byte) Math.round(255 * function.applyAsDouble((double) i / WHITE));
    }
    return table;
  }

  /** The nearest of 0 to {@link #WHITE}. */
  static int clip(float value) {
    return Rounding.nearest(value, WHITE);
  }

  /** As {@link Tone}, from three rows to four-byte pixels, whose last byte is 0. */
  record TonePixels(int width, byte[] curve) implements Kernel {
    @Override
    public void run(Rows rows, int y) {
      map(rows.memory(), rows.in()[0], rows.in()[1], rows.in()[2], rows.out()[0]);
    }

    private void map(byte[] memory, int reds, int greens, int blues, int out) {
      for (int x = 0; x < width; x++) {
        int red = curve[Words.get(memory, reds, x) & WHITE] & 0xFF;
        int green = curve[Words.get(memory, greens, x) & WHITE] & 0xFF;
        int blue = curve[Words.get(memory, blues, x) & WHITE] & 0xFF;
        Swar.set(memory, out + 4 * x, red | (green << 8) | (blue << 16));
      }
    }
  }

  /** Takes linear words to bytes through a table. */
  record Tone(int width, byte[] curve) implements Kernel {
    @Override
    public void run(Rows rows, int y) {
      map(rows.memory(), rows.in()[0], rows.out()[0]);
    }

    private void map(byte[] memory, int in, int out) {

      for (int x = 0; x < width; x++) {
        memory[out + x] = curve[Words.get(memory, in, x) & WHITE];
      }
    }
  }
}
