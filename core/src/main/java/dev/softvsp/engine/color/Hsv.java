package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.MaxOfThree;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.graph.Staging;
import java.util.List;

/** Converts between RGB and HSV. */
public final class Hsv {
  /** Multiplying by this and shifting right by 23 divides 16 bits by 255, rounding down. */
  private static final int RECIPROCAL_OF_255 = 32897;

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

  /** RGB to HSV as the VSP's HST unit does it, with the hardware's rounding. */
  public record FromRgb(int width) implements Kernel {
    @Override
    public void run(KernelRows rows, int y) {
      int count = Swar.intsIn(width);
      int[] out = rows.staging().ints(0, count);
      int[] bases = rows.staging().ints(1, count);
      int[] differences = rows.staging().ints(2, count);
      int[] spans = rows.staging().ints(3, count);
      for (int phase = 0; phase < Integer.BYTES; phase++) {
        findSectors(rows.memory(), rows.in(), phase, bases, differences, count);
        findSpans(rows.memory(), rows.in(), phase, spans, count);
        findAngles(bases, differences, spans, count);
        appendHues(bases, out, count);
      }
      rows.staging().copyInts(width, rows.target(0));
      for (int phase = 0; phase < Integer.BYTES; phase++) {
        appendSaturations(rows.memory(), rows.in(), phase, out, count);
      }
      rows.staging().copyInts(width, rows.target(1));
      for (int phase = 0; phase < Integer.BYTES; phase++) {
        MaxOfThree.appendPhase(rows.memory(), rows.in(), phase, out, count);
      }
      rows.staging().copyInts(width, rows.target(2));
    }

    /** Finds the hue of the largest channel, and the signed difference of the other two. */
    private static void findSectors(
        byte[] memory, int[] in, int phase, int[] bases, int[] differences, int count) {
      int reds = in[0] + phase;
      int greens = in[1] + phase;
      int blues = in[2] + phase;
      for (int i = 0; i < count; i++) {
        int red = Swar.sample(memory, reds + 4 * i);
        int green = Swar.sample(memory, greens + 4 * i);
        int blue = Swar.sample(memory, blues + 4 * i);
        int notRed = Swar.isLess(red, Math.max(green, blue));
        int notGreen = Swar.isLess(green, blue);
        bases[i] = notRed & (THIRD + (notGreen & THIRD));
        differences[i] =
            Swar.select(notRed, Swar.select(notGreen, red - green, blue - red), green - blue);
      }
    }

    private static void findSpans(byte[] memory, int[] in, int phase, int[] spans, int count) {
      int reds = in[0] + phase;
      int greens = in[1] + phase;
      int blues = in[2] + phase;
      for (int i = 0; i < count; i++) {
        int red = Swar.sample(memory, reds + 4 * i);
        int green = Swar.sample(memory, greens + 4 * i);
        int blue = Swar.sample(memory, blues + 4 * i);
        int span = Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue));
        spans[i] = Math.max(span, 1);
      }
    }

    // SIMD has no integer division. Floats are precise enough here to truncate to the same result.

    /** Adds each pixel's offset within its sector to the sector's base hue. */
    private static void findAngles(int[] bases, int[] differences, int[] spans, int count) {
      for (int i = 0; i < count; i++) {
        int falls = differences[i] >> 31;
        int hueOffset =
            (int) ((float) (THIRD / 2 * Math.abs(differences[i]) + spans[i] - 1) / spans[i]);
        bases[i] += (hueOffset ^ falls) - falls + (falls & Swar.isLess(0, bases[i]));
      }
    }

    private static void appendHues(int[] angles, int[] out, int count) {
      for (int i = 0; i < count; i++) {
        out[i] =
            Swar.append(out[i], (int) ((angles[i] + 6 - (Swar.isLess(angles[i], 1) & 12)) / 12f));
      }
    }

    private static void appendSaturations(
        byte[] memory, int[] in, int phase, int[] out, int count) {
      int reds = in[0] + phase;
      int greens = in[1] + phase;
      int blues = in[2] + phase;
      for (int i = 0; i < count; i++) {
        int red = Swar.sample(memory, reds + 4 * i);
        int green = Swar.sample(memory, greens + 4 * i);
        int blue = Swar.sample(memory, blues + 4 * i);
        int high = Math.max(red, Math.max(green, blue));
        int low = Math.min(red, Math.min(green, blue));
        float dividend = 510 * (high - low) + high + Swar.isLess(low, 128);
        out[i] = Swar.append(out[i], (int) (dividend / Math.max(2 * high, 2)));
      }
    }
  }

  /** HSV to RGB, the VSP's HSI unit: the textbook formula, rounded. Pixels are R, G, B and 0. */
  public record ToRgb(int width) implements Kernel {
    private static final int SIXTH = 256;

    @Override
    public void run(KernelRows rows, int y) {
      int count = Swar.intsIn(width);
      Staging staging = rows.staging();
      for (int phase = 0; phase < Integer.BYTES; phase++) {
        int[] pixels = staging.ints(phase, count);
        for (int channel = 0; channel < 3; channel++) {
          appendChannel(rows.memory(), rows.in(), phase, (5 - 2 * channel) * SIXTH, pixels, count);
        }
        appendZeros(pixels, count);
      }
      Swar.interleave(
          staging.ints(0, count),
          staging.ints(1, count),
          staging.ints(2, count),
          staging.ints(3, count),
          count,
          rows.target(0));
    }

    private static void appendZeros(int[] pixels, int count) {
      for (int i = 0; i < count; i++) {
        pixels[i] = Swar.append(pixels[i], 0);
      }
    }

    private static void appendChannel(
        byte[] memory, int[] in, int phase, int offset, int[] pixels, int count) {
      int hues = in[0] + phase;
      int saturations = in[1] + phase;
      int values = in[2] + phase;
      for (int i = 0; i < count; i++) {
        int angle = 6 * Swar.sample(memory, hues + 4 * i) + offset;
        int wrapped = angle - (Swar.isLess(6 * SIXTH - 1, angle) & (6 * SIXTH));
        int absence = Math.min(Math.max(Math.min(wrapped, 4 * SIXTH - wrapped), 0), SIXTH);
        int kept = 255 * SIXTH - Swar.sample(memory, saturations + 4 * i) * absence;
        int in255ths = (Swar.sample(memory, values + 4 * i) * kept + 255 * SIXTH / 2) >> 8;
        pixels[i] = Swar.append(pixels[i], (in255ths * RECIPROCAL_OF_255) >>> 23);
      }
    }
  }
}
