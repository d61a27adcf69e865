package dev.softvsp.ops;

import dev.softvsp.frame.FrameLayout;

/**
 * Places the scaler's outputs along one axis: output {@code i} lies at {@code origin + i * step},
 * where whole numbers are the centres of the input's pixels. Edges repeat.
 */
public record SampleGrid(int count, double origin, double step) {
  /** Checks that every number is finite and within a frame's largest size. */
  public SampleGrid {
    Ranges.require("sample count", count, 1, FrameLayout.MAX_DIMENSION);
    int most = FrameLayout.MAX_DIMENSION;
    if (!(step > 0 && Math.abs(origin) <= most && step * (count - 1) <= 2 * most && step <= most)) {
      throw new IllegalArgumentException(
          count
              + " samples from "
              + origin
              + " in steps of "
              + step
              + " do not run forwards within a frame");
    }
  }
}
