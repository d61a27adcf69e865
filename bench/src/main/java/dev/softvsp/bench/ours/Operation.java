package dev.softvsp.bench.ours;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.bench.pictures.PictureSize;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.Rotation;
import dev.softvsp.ops.ScaleFilter;

/**
 * What a call does besides changing the format. Its label, part of the call's name, mentions any
 * setting that is not the default.
 */
public enum Operation {
  CONVERT(""),
  NEAREST_CHROMA(", nearest chroma"),
  MIRROR(" mirrored"),
  FLIP(" flipped vertically"),
  ROTATE_90(" rotated 90"),
  ROTATE_180(" rotated 180"),
  ROTATE_270(" rotated 270"),
  HALVE(" halved, bilinear"),
  DOUBLE(" enlarged 2x, bilinear"),
  ENLARGE(" enlarged 1.5x, bilinear"),
  THUMBNAIL(" thumbnail"),
  BILINEAR_THUMBNAIL(" thumbnail, bilinear");

  private static final int THUMBNAIL_WIDTH = 224;

  public final String label;

  Operation(String label) {
    this.label = label;
  }

  /**
   * Returns the input's size, for a case whose larger picture has the given one.
   *
   * @param unit a scaled side is rounded down to a multiple of this, so that it holds whole chroma
   *     samples
   */
  public PictureSize input(PictureSize size, int unit) {
    return switch (this) {
      case HALVE -> size.times(1, 1, 2 * unit);
      case DOUBLE -> size.times(1, 2, unit);
      case ENLARGE -> size.times(2, 3, unit);
      default -> size;
    };
  }

  /** As {@link #input}, for the output. */
  public PictureSize output(PictureSize size, int unit) {
    return switch (this) {
      case ROTATE_90, ROTATE_270 -> size.transposed();
      case HALVE -> size.times(1, 2, unit);
      case DOUBLE -> size.times(1, 1, 2 * unit);
      case THUMBNAIL, BILINEAR_THUMBNAIL -> size.times(THUMBNAIL_WIDTH, size.width(), unit);
      default -> size;
    };
  }

  public PipelineBuilder apply(PipelineBuilder steps, PictureSize output) {
    return switch (this) {
      case CONVERT -> steps;
      case NEAREST_CHROMA -> steps.chromaFilter(ChromaFilter.NEAREST);
      case MIRROR -> steps.flipHorizontal();
      case FLIP -> steps.flipVertical();
      case ROTATE_90 -> steps.rotate(Rotation.CLOCKWISE_90);
      case ROTATE_180 -> steps.rotate(Rotation.CLOCKWISE_180);
      case ROTATE_270 -> steps.rotate(Rotation.CLOCKWISE_270);
      case HALVE, DOUBLE, ENLARGE, BILINEAR_THUMBNAIL ->
          steps.scale(output.width(), output.height(), ScaleFilter.BILINEAR);
      case THUMBNAIL -> steps.scale(output.width(), output.height());
    };
  }
}
