package dev.softvsp.engine.raw;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.ops.Development;

/**
 * A window of a sensor's samples, decoded to 16-bit words.
 *
 * @param mosaic the order of colours at the window's corner
 * @param white the value of a saturated sample
 */
public record RawSamples(Line words, Mosaic mosaic, int white, SensorWindow window) {
  /** The places of a 2x2 square, which are numbered row by row. */
  static final int PLACES = 4;

  int width() {
    return window.width();
  }

  int site(int place) {
    return Sites.at(mosaic, place % 2, place / 2);
  }

  /** 0 for red, 1 for green or mono, and 2 for blue. */
  int color(int place) {
    return mosaic == Mosaic.MONO ? 1 : (site(place) + 1) / 2;
  }

  float[] blacks(Development settings) {
    float[] blacks = new float[PLACES];
    for (int place = 0; place < PLACES; place++) {
      blacks[place] = settings.blackLevels().get(site(place));
    }
    return blacks;
  }

  /**
   * For each place, the gain that takes a sample minus black to linear light with white at {@code
   * scale}.
   */
  float[] gains(Development settings, int scale) {
    double[] balance = {settings.redGain(), 1, settings.blueGain()};
    // The lowest gain is raised to 1, or what is overexposed in all colours would not be white.
    double lowest = mosaic == Mosaic.MONO ? 1 : Math.min(1, Math.min(balance[0], balance[2]));
    float[] blacks = blacks(settings);
    float[] gains = new float[PLACES];
    for (int place = 0; place < PLACES; place++) {
      double gain = balance[color(place)] / lowest * settings.exposure();
      gains[place] = (float) (gain * scale / Math.max(1, white - blacks[place]));
    }
    return gains;
  }
}
