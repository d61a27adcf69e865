package dev.softvsp.engine.picture;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.color.Hsv;
import dev.softvsp.engine.color.Matrix;
import dev.softvsp.engine.color.Premultiply;
import dev.softvsp.engine.color.Unpremultiply;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.ChromaFilter;
import java.util.List;

/** Takes pictures from one colour family, colour space or kind of alpha to another. */
public final class Recolor {
  private Recolor() {}

  /** Converts to a layout's colour family, colour space, chroma subsampling and kind of alpha. */
  public static Picture toMatch(Picture picture, FrameLayout target) {
    PixelFormat format = target.format();
    Picture from = picture;
    if (format.hasAlpha()) {
      from = target.isPremultiplied() && format.family() == ColorFamily.RGB ? from : straight(from);
    }
    Picture converted = to(from, format.family(), target.colorSpace(), Subsampling.of(target));
    boolean multiply = format.hasAlpha() && format.family() == ColorFamily.RGB;
    return multiply && target.isPremultiplied() ? premultiplied(converted) : converted;
  }

  /** Converts to a family; the colour space and grid apply if that is YCbCr. */
  public static Picture to(
      Picture picture, ColorFamily family, ColorSpace space, Subsampling grid) {
    return switch (family) {
      case RAW -> throw notAPicture();
      case RGB -> toRgb(picture);
      case YCBCR -> toYcbcr(picture, space, grid);
      case HSV ->
          picture.family() == family
              ? picture
              : picture.withColors(family, Hsv.fromRgb(toRgb(picture).colors()));
    };
  }

  /** Converts to a family, by the picture's own colour space. */
  public static Picture to(Picture picture, ColorFamily family) {
    return picture.family() == family
        ? picture
        : to(straight(picture), family, picture.layout().colorSpace(), Subsampling.NONE);
  }

  public static Picture toRgb(Picture picture) {
    if (picture.family() == ColorFamily.RGB) {
      return picture;
    } else if (picture.family() == ColorFamily.HSV) {
      return picture.withColors(ColorFamily.RGB, Hsv.toRgb(picture.colors()));
    }
    Matrix matrix = Matrix.toRgb(picture.layout().colorSpace());
    if (picture.options().chromaFilter() == ChromaFilter.NEAREST && !picture.isInterlaced()) {
      Chroma chroma = picture.withChromaScaled().chroma();
      if (chroma.across().sharing() == 2 && chroma.across().phase() == 0) {
        Line pairs = Interleaving.merge(List.of(chroma.cb(), chroma.cr()));
        return picture.withColors(
            ColorFamily.RGB, matrix.applyToPairs(picture.luma(), pairs, chroma.down()::sampleOf));
      }
    }
    return picture.withColors(ColorFamily.RGB, matrix.applyToYcbcr(picture.colors()));
  }

  private static Picture toYcbcr(Picture picture, ColorSpace space, Subsampling grid) {
    if (picture.family() == ColorFamily.YCBCR) {
      return withColorSpace(picture, space, grid);
    }
    Picture rgb = toRgb(picture);
    Matrix matrix = Matrix.toYcbcr(space);
    Picture whole =
        rgb.withColors(ColorFamily.YCBCR, matrix.applyToRgb(rgb.colors()))
            .withLayout(rgb.layout().withColorSpace(space));
    if (picture.options().isHardware() || grid.isNone()) {
      return whole.onGrid(grid);
    }
    // Both steps are linear, so subsampling first gives the matrix less to do.
    ChromaResampler resampler = new ChromaResampler(rgb, grid);
    if (resampler.halves()) {
      List<Line> lines = matrix.applyHalving(rgb.colors(), grid.leftReach(), grid.rows());
      return whole.withLines(
          lines.get(1), Chroma.of(lines.get(0), lines.get(2), grid), whole.alpha());
    }
    List<Line> subsampled = resampler.filter(rgb.colors());
    Chroma chroma = Chroma.of(matrix.apply(0, subsampled), matrix.apply(2, subsampled), grid);
    return whole.withLines(whole.luma(), chroma, whole.alpha());
  }

  private static Picture withColorSpace(Picture picture, ColorSpace space, Subsampling grid) {
    Picture result = picture.onGrid(grid);
    if (picture.layout().colorSpace() == space) {
      return result;
    }
    Matrix matrix = Matrix.toRgb(picture.layout().colorSpace()).then(Matrix.toYcbcr(space));
    // New chroma never depends on luma, so it can stay subsampled.
    Chroma old = result.chroma();
    List<Line> subsampled = List.of(old.cr(), old.cr(), old.cb());
    Chroma chroma = old.withLines(matrix.apply(0, subsampled), matrix.apply(2, subsampled));
    return result
        .withLines(matrix.apply(1, picture.colors()), chroma, picture.alpha())
        .withLayout(result.layout().withColorSpace(space));
  }

  /** The picture with its colour not multiplied by alpha. */
  public static Picture straight(Picture picture) {
    return withAlphaKind(picture, false, new Unpremultiply(picture.width()));
  }

  /** The picture with its colour multiplied by alpha. */
  public static Picture premultiplied(Picture picture) {
    return withAlphaKind(picture, true, new Premultiply(picture.width()));
  }

  private static Picture withAlphaKind(Picture picture, boolean premultiplied, Kernel kernel) {
    if (picture.layout().isPremultiplied() == premultiplied) {
      return picture;
    }
    Picture marked = picture.withLayout(picture.layout().withPremultiplied(premultiplied));
    if (picture.isOpaque()) {
      return marked;
    }
    return ChannelMath.withAlpha(toRgb(marked), kernel);
  }

  static IllegalArgumentException notAPicture() {
    return new IllegalArgumentException("a picture cannot become a sensor's raw samples");
  }
}
