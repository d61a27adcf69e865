package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.ops.Development;
import dev.softvsp.ops.LensShading;

/**
 * As {@link Balance}, with gains that vary over the frame. The shading grid is interpolated across
 * when planning, and down for each row.
 *
 * @param gains by place of the 2x2 square, then row of the grid, then square
 */
record ShadedBalance(SensorWindow window, float[] blacks, float[][][] gains, int white)
    implements InPlaceKernel {
  static ShadedBalance of(RawSamples samples, Development settings, int white) {
    LensShading shading = settings.shading();
    SensorWindow window = samples.window();
    float[] uniform = samples.gains(settings, white);
    float[][][] gains =
        new float[RawSamples.PLACES][shading.rows()][Math.ceilDiv(window.width(), 2)];
    for (int place = 0; place < RawSamples.PLACES; place++) {
      int color = samples.color(place);
      for (int row = 0; row < shading.rows(); row++) {
        float[] line = gains[place][row];
        double y = (row + 0.5) / shading.rows();
        for (int i = 0; i < line.length; i++) {
          line[i] =
              (float) (uniform[place] * shading.gain(color, window.across(2 * i + place % 2), y));
        }
      }
    }
    return new ShadedBalance(window, samples.blacks(settings), gains, white);
  }

  @Override
  public void run(KernelRows rows, int y) {
    int gridRows = gains[0].length;
    double position = Math.clamp(window.down(y) * gridRows - 0.5, 0, gridRows - 1);
    int upper = (int) position;
    int lower = Math.min(upper + 1, gridRows - 1);
    int[] out = rows.staging().ints(0, gains[0][0].length);
    for (int odd = 0; odd < 2; odd++) {
      int place = 2 * (y & 1) + odd;
      append(
          rows.input(),
          rows.in()[0] + Short.BYTES * odd,
          blacks[place],
          gains[place][upper],
          gains[place][lower],
          (float) (position - upper),
          out);
    }
    rows.staging().copyInts(2 * window.width(), rows.target(0));
  }

  private void append(
      byte[] memory, int at, float black, float[] above, float[] below, float share, int[] out) {
    int most = white;
    for (int i = 0; i < above.length; i++) {
      float gain = above[i] + share * (below[i] - above[i]);
      out[i] =
          Words.append(
              out[i],
              Rounding.nearest((Words.unsignedAt(memory, at + 4 * i) - black) * gain, most));
    }
  }
}
