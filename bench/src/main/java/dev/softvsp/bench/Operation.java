package dev.softvsp.bench;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.Rotation;
import dev.softvsp.ops.ScaleFilter;

/** What a {@link Call} does besides changing the format. A label names any setting it changes. */
enum Operation {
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

  final String label;

  Operation(String label) {
    this.label = label;
  }

  /**
   * Returns the input's size, for a case whose larger picture has the given one.
   *
   * @param unit of which a scaled side is a multiple, so that it holds whole chroma samples
   */
  Size input(Size size, int unit) {
    return switch (this) {
      case HALVE -> size.times(1, 1, 2 * unit);
      case DOUBLE -> size.times(1, 2, unit);
      case ENLARGE -> size.times(2, 3, unit);
      default -> size;
    };
  }

  /** As {@link #input}, for the output. */
  Size output(Size size, int unit) {
    return switch (this) {
      case ROTATE_90, ROTATE_270 -> size.transposed();
      case HALVE -> size.times(1, 2, unit);
      case DOUBLE -> size.times(1, 1, 2 * unit);
      case THUMBNAIL, BILINEAR_THUMBNAIL -> size.times(THUMBNAIL_WIDTH, size.width(), unit);
      default -> size;
    };
  }

  PipelineBuilder apply(PipelineBuilder steps, Size output) {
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
