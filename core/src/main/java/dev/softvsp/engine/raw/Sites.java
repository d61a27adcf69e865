package dev.softvsp.engine.raw;

import dev.softvsp.frame.Mosaic;
import java.util.List;

/** Numbers the places of a mosaic as black levels are listed: red, two greens, blue. */
public final class Sites {
  static final int RED = 0;

  /** Entry {@code i} is the pattern that starts at site {@code i} of an RGGB sensor. */
  private static final List<Mosaic> ORDERS =
      List.of(Mosaic.RGGB, Mosaic.GRBG, Mosaic.GBRG, Mosaic.BGGR);

  private Sites() {}

  static int at(Mosaic mosaic, int x, int y) {
    return mosaic == Mosaic.MONO ? RED : ORDERS.indexOf(mosaic) ^ (x & 1) ^ (2 * (y & 1));
  }

  /** The Bayer order of a crop that starts at {@code (x, y)}. */
  public static Mosaic shifted(Mosaic mosaic, int x, int y) {
    return mosaic == Mosaic.MONO ? mosaic : ORDERS.get(at(mosaic, x, y));
  }
}
