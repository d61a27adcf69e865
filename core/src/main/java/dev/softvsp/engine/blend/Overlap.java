package dev.softvsp.engine.blend;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Picture;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rectangle of a picture that a layer covers, and where in the layer it starts.
 *
 * <p>Both parts keep the picture's full height, so that they advance with it row by row. Rows
 * outside the rectangle are never computed.
 */
record Overlap(int x, int y, int width, int height, int layerX, int layerY) {
  /** Returns null if the layer lies wholly outside. */
  static @Nullable Overlap of(Picture picture, Picture layer, int x, int y) {
    int left = Math.max(x, 0);
    int top = Math.max(y, 0);
    long width = Math.min((long) x + layer.width(), picture.width()) - left;
    long height = Math.min((long) y + layer.height(), picture.height()) - top;
    return width > 0 && height > 0
        ? new Overlap(left, top, (int) width, (int) height, left - x, top - y)
        : null;
  }

  /** The same rectangle in lines of so many bytes a pixel. */
  Overlap inBytes(int pixelBytes) {
    return new Overlap(x * pixelBytes, y, width * pixelBytes, height, layerX * pixelBytes, layerY);
  }

  Line below(Line picture) {
    return picture.columns(x, width);
  }

  Line above(Line layer, int pictureHeight) {
    return layer.columns(layerX, width).selectRows(pictureHeight, row -> row - y + layerY);
  }

  /** The picture with the rectangle taken from a patch. */
  Line patched(Line picture, Line patch) {
    if (picture.constant() != Line.VARIES && picture.constant() == patch.constant()) {
      return picture;
    }
    Line spliced =
        width == picture.width()
            ? patch
            : Line.computed(
                new Splice(picture.width(), x, width), picture.width(), List.of(picture, patch));
    return height == picture.height()
        ? spliced
        : Line.choose(row -> row >= y && row < y + height, spliced, picture);
  }

  /** Copies a row, with a run of it from a second input. */
  record Splice(int width, int start, int length) implements Kernel {
    @Override
    public void run(KernelRows rows, int y) {
      System.arraycopy(rows.memory(), rows.in()[0], rows.memory(), rows.out()[0], width);
      System.arraycopy(rows.memory(), rows.in()[1], rows.memory(), rows.out()[0] + start, length);
    }
  }
}
