package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.List;

/** Converts between RGB and HSV. */
public final class Hsv {
  /** A third of the circle of hues, in the HST's own units. */
  private static final int THIRD = 1024;

  private Hsv() {}

  public static List<Line> fromRgb(List<Line> rgb) {
    int width = rgb.getFirst().width();
    return new Stage.Compute(new FromRgb(width), rgb, width, width, width).outputs();
  }

  public static List<Line> toRgb(List<Line> hsv) {
    int width = hsv.getFirst().width();
    return Interleaving.split(Line.computed(new ToRgb(width), 4 * width, hsv), 4).subList(0, 3);
  }

  private static int sample(Rows rows, int input, int x) {
    return rows.memory()[rows.in()[input] + x] & 0xFF;
  }

  /** The VSP's HST, with the silicon's own rounding. */
  public record FromRgb(int width) implements Kernel {
    @Override
    public void run(Rows rows, int y) {
      for (int x = 0; x < width; x++) {
        int red = sample(rows, 0, x);
        int green = sample(rows, 1, x);
        int blue = sample(rows, 2, x);
        int high = Math.max(red, Math.max(green, blue));
        int low = Math.min(red, Math.min(green, blue));
        int span = high - low;
        if (span == 0) {
          store(rows, x, 0, 0, high);
          continue;
        }
        int base = red == high ? 0 : green == high ? THIRD : 2 * THIRD;
        int difference = red == high ? green - blue : green == high ? blue - red : red - green;
        int saturation = (510 * span + high - (low < 128 ? 1 : 0)) / (2 * high);
        store(rows, x, hue(base, difference, span), saturation, high);
      }
    }

    private static void store(Rows rows, int x, int hue, int saturation, int value) {
      rows.memory()[rows.out()[0] + x] = (byte) hue;
      rows.memory()[rows.out()[1] + x] = (byte) saturation;
      rows.memory()[rows.out()[2] + x] = (byte) value;
    }

    private static int hue(int base, int difference, int span) {
      int angle =
          base + Integer.signum(difference) * Math.ceilDiv(THIRD / 2 * Math.abs(difference), span);
      angle -= difference < 0 && base > 0 ? 1 : 0;
      return (angle > 0 ? angle + 6 : angle - 6) / 12;
    }
  }

  /** The VSP's HSI: the textbook inverse, to the nearest value. Pixels are R, G, B and 0. */
  public record ToRgb(int width) implements Kernel {
    @Override
    public void run(Rows rows, int y) {
      for (int x = 0; x < width; x++) {
        int angle = 6 * sample(rows, 0, x);
        int s = sample(rows, 1, x);
        int v = sample(rows, 2, x);
        int out = rows.out()[0] + 4 * x;
        rows.memory()[out] = (byte) channel(angle + 5 * 256, s, v);
        rows.memory()[out + 1] = (byte) channel(angle + 3 * 256, s, v);
        rows.memory()[out + 2] = (byte) channel(angle + 256, s, v);
        rows.memory()[out + 3] = 0;
      }
    }

    private static int channel(int angle, int saturation, int value) {
      int turned = angle % (6 * 256);
      int absence = Math.min(Math.max(Math.min(turned, 4 * 256 - turned), 0), 256);
      return (value * (255 * 256 - saturation * absence) + 255 * 128) / (255 * 256);
    }
  }
}
