package dev.softvsp.engine.blend;

import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.picture.Subsampling;
import dev.softvsp.frame.ColorFamily;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A picture with overlays and borders, which are drawn in the colour family that suits its reader.
 *
 * <p>For an RGB result, drawing at full chroma resolution loses least. For a YCbCr result, drawing
 * on the picture's own subsampled chroma leaves uncovered pixels untouched. The result's family is
 * known only at the end of a pipeline, so the YCbCr version is planned when first asked for.
 */
public final class Composite {
  private final Picture picture;
  private final @Nullable Supplier<Picture> ycbcrRoute;

  /**
   * Planned once, so that a histogram and the output share its stages. A race is harmless: it plans
   * twice.
   */
  private volatile @Nullable Picture ycbcr;

  private Composite(Picture picture, @Nullable Supplier<Picture> ycbcrRoute) {
    this.picture = picture;
    this.ycbcrRoute = ycbcrRoute;
  }

  public static Composite of(Picture picture) {
    return new Composite(picture, null);
  }

  /** The picture for a reader that takes channel values as they stand, such as a colour key. */
  public Picture picture() {
    return picture;
  }

  /** The picture for a reader that is about to convert it to a family. */
  public Picture closestTo(ColorFamily family) {
    if (family != ColorFamily.YCBCR || ycbcrRoute == null) {
      return picture;
    }
    Picture planned = ycbcr;
    if (planned == null) {
      planned = ycbcrRoute.get();
      ycbcr = planned;
    }
    return planned;
  }

  /** Applies a step that means the same in any family, such as a crop. */
  public Composite map(UnaryOperator<Picture> step) {
    return new Composite(
        step.apply(picture),
        ycbcrRoute == null ? null : () -> step.apply(closestTo(ColorFamily.YCBCR)));
  }

  /** Draws a layer over the picture. */
  public Composite overlay(Composite layer, int x, int y) {
    return drawn(
        SourceOver.draw(picture, layer.picture, x, y),
        below -> SourceOver.drawInYcbcr(below, layer.closestTo(ColorFamily.YCBCR), x, y));
  }

  /** Centres the picture in a larger one of a colour, which is 0xAARRGGBB in any family. */
  public Composite pad(int width, int height, int color) {
    return width == picture.width() && height == picture.height()
        ? this
        : drawn(
            Border.around(picture.onGrid(Subsampling.NONE), width, height, color),
            inner -> Border.around(inner, width, height, color));
  }

  private Composite drawn(Picture result, UnaryOperator<Picture> inYcbcr) {
    boolean hasRoute =
        (ycbcrRoute != null || picture.family() == ColorFamily.YCBCR)
            && !picture.options().isHardware();
    return new Composite(
        result, hasRoute ? () -> inYcbcr.apply(closestTo(ColorFamily.YCBCR)) : null);
  }
}
