package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.picture.PictureOptions;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.Development;
import dev.softvsp.ops.LensShading;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans raw development: black level, white balance, demosaicking, colour matrix and tone curve.
 */
public final class Developer {
  /** White in the linear rows between stages: 14 bits, so that differences fit 16 signed bits. */
  public static final int WHITE = 16383;

  /**
   * The samples mirrored onto each side: as far as demosaicking looks, and even to keep the
   * pattern.
   */
  private static final int MARGIN = 4;

  private static final int DEEP_WHITE = 0xFFFF;
  private static final byte[] SRGB = byteCurve(Development.NEUTRAL);

  private Developer() {}

  public static Picture develop(RawSamples samples, Development settings) {
    int width = samples.width();
    Picture blank =
        Picture.solid(
            ColorFamily.RGB,
            width,
            samples.words().height(),
            -1,
            PictureOptions.of(Convention.DEFAULT));
    Kernel balance =
        settings.shading().equals(LensShading.NONE)
            ? new Balance(width, samples.blacks(settings), samples.gains(settings, WHITE))
            : ShadedBalance.of(samples, settings, WHITE);
    Line linear = Line.computed(balance, 2 * width, List.of(samples.words()));
    byte[] curve =
        settings.isLinear() || !settings.toneCurve().isEmpty() ? byteCurve(settings) : SRGB;
    if (samples.mosaic() == Mosaic.MONO) {
      return blank.grey(Line.computed(new Tone(width, curve), width, List.of(linear)));
    }
    Stage green = fillGreen(widened(linear), samples, WHITE);
    Line differences = green.output(1);
    List<Line> inputs =
        List.of(green.output(0), shifted(differences, -1), differences, shifted(differences, 1));
    Kernel fill = new FillColors(width, weights(samples.mosaic(), settings.matrix()));
    List<Line> colors = new Stage.Compute(fill, inputs, 2 * width, 2 * width, 2 * width).outputs();
    Line pixels = Line.computed(new TonePixels(width, curve), 4 * width, colors);
    return blank.withColors(ColorFamily.RGB, Interleaving.split(pixels, 4).subList(0, 3));
  }

  /** Gives rows of 16-bit words: R, G and B for each pixel, or for a mono sensor, grey. */
  public static Line developDeep(RawSamples samples, Development settings) {
    int width = samples.width();
    Line linear =
        Line.computed(
            ShadedBalance.of(samples, settings, DEEP_WHITE), 2 * width, List.of(samples.words()));
    char[] curve = ToneCurve.table(settings, DEEP_WHITE, DEEP_WHITE);
    if (samples.mosaic() == Mosaic.MONO) {
      return Line.computed(new DeepTone(width, curve), 2 * width, List.of(linear));
    }
    Line wide = widened(linear);
    Line green = fillGreen(wide, samples, DEEP_WHITE).output(0);
    List<Line> inputs =
        Stream.of(wide.columns(MARGIN, green.width()), green)
            .flatMap(line -> Stream.of(shifted(line, -1), line, shifted(line, 1)))
            .toList();
    Kernel fill = new FillDeepColors(width, weights(samples.mosaic(), settings.matrix()), curve);
    return Line.computed(fill, 6 * width, inputs);
  }

  private static Line widened(Line linear) {
    int width = linear.width() / 2;
    return Pick.pixels(linear, 2, width + 2 * MARGIN, x -> mirrored(x - MARGIN, width));
  }

  private static Stage fillGreen(Line wide, RawSamples samples, int white) {
    int firstGreen = samples.color(0) == 1 ? 0 : 1;
    int greens = samples.width() + MARGIN;
    List<Line> rows = IntStream.rangeClosed(-2, 2).mapToObj(dy -> shifted(wide, dy)).toList();
    return new Stage.Compute(
        new FillGreen(greens, firstGreen, white), rows, 2 * greens, 2 * greens);
  }

  /** The matrix for even rows and then odd, with the row's own colour in its first column. */
  private static float[] weights(Mosaic mosaic, List<Double> matrix) {
    float[] weights = new float[2 * matrix.size()];
    for (int i = 0; i < weights.length; i++) {
      boolean redRow = Sites.at(mosaic, 0, i / 9) < 2;
      weights[i] = matrix.get(i % 9 - i % 3 + (redRow ? i % 3 : 2 - i % 3)).floatValue();
    }
    return weights;
  }

  private static Line shifted(Line line, int rowsUp) {
    return line.selectRows(line.height(), y -> mirrored(y + rowsUp, line.height()));
  }

  /** Reflects about the outermost samples, which keeps each place's colour. */
  private static int mirrored(int index, int length) {
    int folded = Math.floorMod(index, 2 * length - 2);
    return folded < length ? folded : 2 * length - 2 - folded;
  }

  private static byte[] byteCurve(Development settings) {
    char[] levels = ToneCurve.table(settings, WHITE, 255);
    byte[] table = new byte[levels.length];
    for (int i = 0; i < table.length; i++) {
      table[i] = (byte) levels[i];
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
    public void run(KernelRows rows, int y) {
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
    public void run(KernelRows rows, int y) {
      map(rows.memory(), rows.in()[0], rows.out()[0]);
    }

    private void map(byte[] memory, int in, int out) {

      for (int x = 0; x < width; x++) {
        memory[out + x] = curve[Words.get(memory, in, x) & WHITE];
      }
    }
  }

  /** Takes linear words to words through a table. */
  record DeepTone(int width, char[] curve) implements Kernel {
    @Override
    public void run(KernelRows rows, int y) {
      for (int x = 0; x < width; x++) {
        Words.set(
            rows.memory(), rows.out()[0], x, curve[Words.get(rows.memory(), rows.in()[0], x)]);
      }
    }
  }
}
