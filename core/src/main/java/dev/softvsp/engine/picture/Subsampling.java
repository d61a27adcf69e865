package dev.softvsp.engine.picture;

import dev.softvsp.engine.scale.Axis;
import dev.softvsp.frame.ChromaSiting;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;

/** How many columns and rows share a chroma sample, and where among them it lies. */
public record Subsampling(int columns, int rows, ChromaSiting siting) {
  /** A chroma sample for every pixel. */
  public static final Subsampling NONE = new Subsampling(1, 1, ChromaSiting.LEFT);

  public static Subsampling of(FrameLayout layout) {
    PixelFormat format = layout.format();
    return new Subsampling(format.chromaColumns(), format.chromaRows(), layout.siting());
  }

  public boolean isNone() {
    return columns == 1 && rows == 1;
  }

  /** Where chroma samples lie along a row of pixels. */
  Axis across() {
    return new Axis(siting == ChromaSiting.CENTER ? (columns - 1) / 2.0 : 0, columns);
  }

  /** Where chroma samples lie down a column of pixels. */
  Axis down() {
    return new Axis(siting == ChromaSiting.TOP_LEFT ? 0 : (rows - 1) / 2.0, rows);
  }

  /**
   * 1 if chroma is co-sited with a pixel, so that downsampling also reads the one to its left; else
   * 0.
   */
  int leftReach() {
    return siting == ChromaSiting.CENTER ? 0 : 1;
  }
}
