package dev.softvsp.engine.picture;

import dev.softvsp.engine.bytes.Mirror;
import dev.softvsp.engine.bytes.PackedLines;
import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.bytes.Transpose;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.scale.Axis;
import dev.softvsp.engine.scale.FilterShape;
import dev.softvsp.engine.scale.Resampling;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Scan;
import dev.softvsp.ops.Rotation;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Crops, tiles, scales, flips and rotates pictures. */
public final class Geometry {
  /** Interlaced 4:2:0 repeats its pattern of fields and chroma rows this often. */
  private static final int INTERLACED_PERIOD = 4;

  private Geometry() {}

  public static Picture crop(Picture picture, int x, int y, int width, int height) {
    requireInside(x, y, width, height, picture.width(), picture.height());
    Picture from = keepingFields(picture.withChromaScaled(), y);
    Picture cropped =
        from.withLines(
            from.luma().crop(x, y, width, height),
            from.chroma().crop(x, y, width, height),
            from.alpha().crop(x, y, width, height));
    return y % 2 == 0 ? cropped : withFieldsExchanged(cropped);
  }

  /** Keeps the largest centred rectangle that has a box's aspect ratio. */
  public static Picture cropToShape(Picture picture, int boxWidth, int boxHeight) {
    int width = proportional(picture.height(), boxWidth, boxHeight, picture.width());
    int height = proportional(picture.width(), boxHeight, boxWidth, picture.height());
    int top = centredRow(picture, picture.height() - height);
    return crop(picture, (picture.width() - width) / 2, top, width, height);
  }

  /** Resizes to the largest picture of the same aspect ratio that fits in a box. */
  public static Picture scaleInto(Picture picture, FilterShape shape, int boxWidth, int boxHeight) {
    return scale(
        picture,
        shape,
        proportional(boxHeight, picture.width(), picture.height(), boxWidth),
        proportional(boxWidth, picture.height(), picture.width(), boxHeight));
  }

  private static int proportional(int side, int numerator, int denominator, int most) {
    return Math.clamp(Math.round((double) side * numerator / denominator), 1, most);
  }

  /** Half the spare rows; an even number if the picture is interlaced, to keep its field order. */
  public static int centredRow(Picture picture, int spareRows) {
    return picture.isInterlaced() ? spareRows / 4 * 2 : spareRows / 2;
  }

  public static void requireInside(
      int x, int y, int width, int height, int wholeWidth, int wholeHeight) {
    if (Math.min(x, y) < 0
        || Math.min(width, height) < 1
        || x > wholeWidth - width
        || y > wholeHeight - height) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the crop %dx%d+%d+%d does not fit in the %dx%d picture",
              width,
              height,
              x,
              y,
              wholeWidth,
              wholeHeight));
    }
  }

  public static Picture tile(Picture picture, int width, int height) {
    FrameLayout size = picture.layout().withSize(width, height);
    return picture.withChannels(
        picture.channels().stream()
            .map(line -> Pick.columns(line, size.width(), x -> x % picture.width()))
            .map(line -> line.selectRows(size.height(), y -> y % picture.height()))
            .toList());
  }

  /** Resizes, with the samples placed as the picture's convention has them. */
  public static Picture scale(Picture picture, FilterShape shape, int width, int height) {
    FrameLayout size = picture.layout().withSize(width, height);
    BiFunction<Integer, Integer, Axis> axis =
        picture.options().isHardware() ? Axis::cornerToCorner : Axis::centred;
    return scale(
        picture,
        shape,
        axis.apply(picture.width(), size.width()),
        axis.apply(picture.height(), size.height()),
        width,
        height);
  }

  /** Resamples to {@code width} by {@code height} pixels that lie where the axes say. */
  public static Picture scale(
      Picture picture, FilterShape shape, Axis columns, Axis rows, int width, int height) {
    if (columns.isSame()
        && rows.isSame()
        && width == picture.width()
        && height == picture.height()) {
      return picture;
    }
    if (picture.family() == ColorFamily.HSV
        && shape != FilterShape.NEAREST
        && !picture.options().isHardware()) {
      // Hue wraps round, so a mean of two reds could be cyan.
      return scale(Recolor.toRgb(picture), shape, columns, rows, width, height);
    }
    Resampling resampling =
        new Resampling(
            picture.options().taps(shape, columns, picture.width(), width, false),
            picture.options().taps(shape, rows, picture.height(), height, picture.isInterlaced()),
            false);

    if (picture.options().isHardware() || picture.layout().isPremultiplied()) {
      return picture.withChannels(resampling.apply(picture.channels()));
    }
    if (picture.chroma().isFullResolution() || picture.alpha().constant() == Line.VARIES) {
      return picture.withChannels(resampling.applyWeighted(picture.channels()));
    }
    return picture.withLines(
        resampling.apply(picture.luma()),
        picture.withChromaScaled().chroma().withPendingScale(shape, columns, rows),
        resampling.apply(picture.alpha()));
  }

  public static Picture rotate(Picture picture, Rotation rotation) {
    return switch (rotation) {
      case NONE -> picture;
      case CLOCKWISE_90 -> transpose(flipVertical(picture));
      case CLOCKWISE_180 -> flipVertical(flipHorizontal(picture));
      case CLOCKWISE_270 -> flipVertical(transpose(picture));
    };
  }

  public static Picture flipHorizontal(Picture picture) {
    Picture from = readyToFlip(picture);
    Chroma chroma = from.chroma();
    List<Line> lines =
        new PackedLines(from.lines())
            .map(pixels -> Mirror.apply(pixels.line(), pixels.pixelBytes()));
    return from.withLines(lines, chroma.across().mirrored(from.width()), chroma.down());
  }

  public static Picture flipVertical(Picture picture) {
    Picture from = keepingFields(readyToFlip(picture), picture.height());
    UnaryOperator<Line> mirror = line -> line.selectRows(line.height(), y -> line.height() - 1 - y);
    Chroma chroma = from.chroma();
    List<Line> lines = from.lines().stream().map(mirror).toList();
    Picture flipped = from.withLines(lines, chroma.across(), chroma.down().mirrored(from.height()));
    return from.height() % 2 == 0 ? withFieldsExchanged(flipped) : flipped;
  }

  /** Exchanges rows and columns. Fields become columns, so the result counts as progressive. */
  private static Picture transpose(Picture picture) {
    Picture from = keepingFields(readyToFlip(picture), 1);
    Chroma chroma = from.chroma();
    Picture result = from.withLines(Transpose.all(from.lines()), chroma.down(), chroma.across());
    return result.withLayout(result.layout().withScan(Scan.PROGRESSIVE));
  }

  /** Applies any pending scaling. The hardware also upsamples chroma before it flips or rotates. */
  private static Picture readyToFlip(Picture picture) {
    return picture.options().isHardware()
        ? picture.onGrid(Subsampling.NONE)
        : picture.withChromaScaled();
  }

  /** Upsamples chroma if a shift by so many rows would put its samples in the wrong field. */
  private static Picture keepingFields(Picture picture, int rows) {
    boolean shared = picture.isInterlaced() && picture.chroma().down().sharing() > 1;
    return shared && rows % INTERLACED_PERIOD != 0 ? picture.onGrid(Subsampling.NONE) : picture;
  }

  private static Picture withFieldsExchanged(Picture picture) {
    Scan scan =
        switch (picture.layout().scan()) {
          case PROGRESSIVE -> Scan.PROGRESSIVE;
          case TOP_FIELD_FIRST -> Scan.BOTTOM_FIELD_FIRST;
          case BOTTOM_FIELD_FIRST -> Scan.TOP_FIELD_FIRST;
        };
    return picture.withLayout(picture.layout().withScan(scan));
  }
}
