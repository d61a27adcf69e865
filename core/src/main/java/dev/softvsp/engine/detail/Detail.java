package dev.softvsp.engine.detail;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Chroma;
import dev.softvsp.engine.picture.Geometry;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.picture.Recolor;
import dev.softvsp.engine.picture.Subsampling;
import dev.softvsp.engine.scale.Axis;
import dev.softvsp.engine.scale.FilterShape;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.ops.Sharpness;
import dev.softvsp.ops.SuperResolution;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Sharpens, blurs and super-resolves pictures. */
public final class Detail {
  private static final int SHARPEN_WEIGHT = 8;

  /** What each level adds to the weight of the near neighbours. */
  private static final int RESTORE_WEIGHT = 100;

  private Detail() {}

  public static Picture sharpen(Picture picture, Sharpness settings) {
    List<Sharpness.Band> bands =
        List.of(
            settings.diagonal(),
            settings.nearColumns(),
            settings.nearRows(),
            settings.farColumns(),
            settings.farRows());
    // At full gain, a blur leaves a sixth of the pixel itself, so it never overshoots.
    int[] weights =
        bands.stream()
            .mapToInt(
                band -> settings.blurs() ? -band.gain() * 4 / 3 : band.gain() * SHARPEN_WEIGHT)
            .toArray();
    int[] limits = bands.stream().mapToInt(band -> band.limit() << Unsharp.FRACTION).toArray();
    UnaryOperator<Line> filter =
        line -> Unsharp.apply(line, weights, limits, picture.isInterlaced());
    return picture.family() == ColorFamily.YCBCR
        ? picture.withLines(filter.apply(picture.luma()), picture.chroma(), picture.alpha())
        : Recolor.toRgb(picture).mapColors(filter);
  }

  /** Inverts the blur of averaging over a pixel's area, then doubles with the multi-tap filter. */
  public static Picture superResolve(Picture picture, SuperResolution settings) {
    int near = RESTORE_WEIGHT * settings.level();
    // The inverse of a blur alternates in sign, so the far neighbours pull the other way.
    int far = -near * 3 / 16;
    int[] weights = {0, near, near, far, far};
    int[] limits = new int[weights.length];
    Arrays.fill(limits, (4 * settings.level()) << Unsharp.FRACTION);
    BiFunction<Line, Boolean, Line> restore =
        (line, wanted) ->
            wanted ? Unsharp.apply(line, weights, limits, picture.isInterlaced()) : line;
    Picture from =
        picture.options().isHardware()
            ? picture.onGrid(Subsampling.NONE)
            : picture.withChromaScaled();
    if (from.family() == ColorFamily.HSV && !from.options().isHardware()) {
      from = Recolor.toRgb(from);
    }
    Chroma chroma = from.chroma();
    Picture restored =
        from.withLines(
            restore.apply(from.luma(), settings.second()),
            chroma.withLines(
                restore.apply(chroma.cr(), settings.first()),
                restore.apply(chroma.cb(), settings.third())),
            from.alpha());
    if (!settings.doubles()) {
      return restored;
    }
    FrameLayout doubled = from.layout().withSize(2 * from.width(), 2 * from.height());
    Axis axis = Axis.centred(1, 2);
    return Geometry.scale(
        restored, FilterShape.LANCZOS, axis, axis, doubled.width(), doubled.height());
  }
}
