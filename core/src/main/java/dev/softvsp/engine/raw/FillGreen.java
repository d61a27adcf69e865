package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;

/**
 * The first demosaicking step: finds green at red and blue samples. The horizontal and the vertical
 * neighbours each give an estimate, corrected by the sample's own curvature as Hamilton and Adams
 * do, and the smoother direction counts for more.
 *
 * <p>The inputs are five rows, two samples wider on each side. The outputs are green, and the
 * sample less green.
 *
 * @param firstGreen the first green column of even rows
 */
public record FillGreen(int width, int firstGreen, int white) implements Kernel {
  // The inputs.
  public static final int FAR_ABOVE = 0;
  public static final int ABOVE = 1;
  public static final int CENTRE = 2;
  public static final int BELOW = 3;
  public static final int FAR_BELOW = 4;

  /** The bytes by which the inputs start before the outputs. */
  private static final int MARGIN = 2 * Short.BYTES;

  /** Added to roughness, so that noise does not decide. */
  public float noiseFloor() {
    return (white + 1) / 256f;
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int count = Math.ceilDiv(width, 2);
    // Each int holds a green sample and one that lacks green.
    int missing = (y ^ firstGreen ^ 1) & 1;
    int at = MARGIN + Short.BYTES * missing;
    int own = in[CENTRE] + at;
    float[][] sums = rows.staging().floats(0, 4, count);
    int[] curvatures = rows.staging().ints(1, count);
    findCurvatures(memory, own, own - 4, own + 4, curvatures, count);
    estimate(memory, own - 2, own + 2, curvatures, sums[0], sums[1], count);
    findCurvatures(memory, own, in[FAR_ABOVE] + at, in[FAR_BELOW] + at, curvatures, count);
    estimate(memory, in[ABOVE] + at, in[BELOW] + at, curvatures, sums[2], sums[3], count);

    int[] greens = rows.staging().ints(2, count);
    mix(sums[0], sums[1], sums[2], sums[3], greens, count);
    int[] out = rows.staging().ints(0, count);
    merge(memory, in[CENTRE] + MARGIN, greens, Short.SIZE * missing, out, count);
    rows.staging().copyInts(2 * width, rows.target(0));
    subtract(memory, own, greens, Short.SIZE * missing, out, count);
    rows.staging().copyInts(2 * width, rows.target(1));
  }

  private static void findCurvatures(
      byte[] memory, int own, int before, int after, int[] curvatures, int count) {
    for (int i = 0; i < count; i++) {
      curvatures[i] =
          2 * Words.unsignedAt(memory, own + 4 * i)
              - Words.unsignedAt(memory, before + 4 * i)
              - Words.unsignedAt(memory, after + 4 * i);
    }
  }

  /** Finds four times green along one direction, and the square of its roughness. */
  private void estimate(
      byte[] memory,
      int before,
      int after,
      int[] curvatures,
      float[] greens,
      float[] roughnesses,
      int count) {
    float floor = noiseFloor();
    for (int i = 0; i < count; i++) {
      int first = Words.unsignedAt(memory, before + 4 * i);
      int second = Words.unsignedAt(memory, after + 4 * i);
      int curvature = curvatures[i];

      float rough = Math.abs(first - second) + Math.abs(curvature) + floor;
      greens[i] = 2 * (first + second) + curvature;
      roughnesses[i] = rough * rough;
    }
  }

  private void mix(
      float[] across,
      float[] roughAcross,
      float[] down,
      float[] roughDown,
      int[] greens,
      int count) {
    for (int i = 0; i < count; i++) {
      float share = roughAcross[i] / (roughAcross[i] + roughDown[i]);
      greens[i] = Rounding.nearest(((down[i] - across[i]) * share + across[i]) * 0.25f, white);
    }
  }

  private static void merge(
      byte[] memory, int samples, int[] greens, int shift, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = (Swar.get(memory, samples + 4 * i) & ~(0xFFFF << shift)) | (greens[i] << shift);
    }
  }

  private static void subtract(
      byte[] memory, int own, int[] greens, int shift, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = ((Swar.get(memory, own + 4 * i) - greens[i]) & 0xFFFF) << shift;
    }
  }
}
