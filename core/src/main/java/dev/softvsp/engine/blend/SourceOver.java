package dev.softvsp.engine.blend;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.PackedLines;
import dev.softvsp.engine.color.Premultiply;
import dev.softvsp.engine.color.TermsToPixels;
import dev.softvsp.engine.color.Unpremultiply;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Chroma;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.picture.Recolor;
import dev.softvsp.engine.picture.Subsampling;
import dev.softvsp.frame.ColorFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Draws a layer over a picture, whatever their families and kinds of alpha. */
final class SourceOver {
  /** How many rows beyond a layer the chroma filter can spread it. */
  private static final int CHROMA_REACH = 4;

  private SourceOver() {}

  /** Blends in RGB if the layer is, since that loses least; hardware keeps the picture's family. */
  static Picture draw(Picture picture, Picture layer, int x, int y) {
    boolean ycbcr =
        picture.family() == ColorFamily.YCBCR
            && (layer.family() == ColorFamily.YCBCR || picture.options().isHardware());
    if (ycbcr) {
      return Blending.combine(picture, inYcbcrOf(picture, layer), x, y, SourceOver::straight);
    }
    Picture below = Recolor.toRgb(picture);
    Picture above = Recolor.toRgb(layer);
    if (below.layout().isPremultiplied()
        || (below.isOpaque() && above.layout().isPremultiplied())) {
      above = Recolor.premultiplied(above);
      Picture drawn = drawPixels(below, above, x, y);
      return drawn != null
          ? drawn
          : Blending.combine(below, above, x, y, SourceOver::premultiplied);
    }
    return Blending.combine(below, Recolor.straight(above), x, y, SourceOver::straight);
  }

  /** Blends without resampling the picture's chroma, so that what is not covered stays as it is. */
  static Picture drawInYcbcr(Picture picture, Picture layer, int x, int y) {
    Picture above = inYcbcrOf(picture, layer);
    Overlap overlap = Overlap.of(picture, above, x, y);
    Subsampling grid = picture.chromaGrid();
    if (overlap == null || grid.isNone() || !picture.isOpaque()) {
      return Blending.combine(picture, above, x, y, SourceOver::straight);
    }
    int height = picture.height();
    Line alpha = overlap.above(above.alpha(), height);
    Line luma =
        WeightedSum.mix(overlap.below(picture.luma()), overlap.above(above.luma(), height), alpha);
    Line nothing = Line.constant(0, picture.width(), height);
    List<Line> spread = new ArrayList<>();
    for (int channel : new int[] {0, 2}) {
      List<Line> inputs = List.of(overlap.above(above.colors().get(channel), height), alpha);
      spread.add(
          overlap.patched(
              nothing, Line.computed(new Premultiply(alpha.width()), alpha.width(), inputs)));
    }
    spread.add(overlap.patched(nothing, alpha));
    List<Line> subsampled = picture.subsample(spread, grid);
    IntPredicate near =
        row ->
            row * grid.rows() >= overlap.y() - CHROMA_REACH
                && row * grid.rows() < overlap.y() + overlap.height() + CHROMA_REACH;
    Chroma old = picture.onGrid(grid).chroma();
    Chroma chroma =
        old.withLines(
            Line.choose(
                near, WeightedSum.over(old.cr(), subsampled.get(0), subsampled.get(2)), old.cr()),
            Line.choose(
                near, WeightedSum.over(old.cb(), subsampled.get(1), subsampled.get(2)), old.cb()));
    return picture.withLines(overlap.patched(picture.luma(), luma), chroma, picture.alpha());
  }

  private static Picture inYcbcrOf(Picture picture, Picture layer) {
    return Recolor.to(
        Recolor.straight(layer),
        ColorFamily.YCBCR,
        picture.layout().colorSpace(),
        Subsampling.NONE);
  }

  private static List<Line> premultiplied(List<Line> below, List<Line> above) {
    return Blending.each(
        c ->
            c == Picture.ALPHA && below.get(c).constant() == Picture.OPAQUE
                ? below.get(c)
                : WeightedSum.over(below.get(c), above.get(c), above.getLast()));
  }

  private static List<Line> straight(List<Line> below, List<Line> above) {
    Line alpha = premultiplied(below, above).getLast();
    // The layer's share of the colour is its share of the resulting alpha.
    Line share =
        alpha.constant() == Picture.OPAQUE
            ? above.getLast()
            : Line.computed(
                new Unpremultiply(alpha.width()), alpha.width(), List.of(above.getLast(), alpha));
    return Blending.each(
        c -> c == Picture.ALPHA ? alpha : WeightedSum.mix(below.get(c), above.get(c), share));
  }

  /**
   * Blends packed pixels, if both sides can have the same byte order without a split; else null.
   */
  private static @Nullable Picture drawPixels(Picture picture, Picture layer, int x, int y) {
    PackedLines packedLines = new PackedLines(layer.channels());
    Overlap overlap = Overlap.of(picture, layer, x, y);
    if (overlap == null || packedLines.all().size() > 1) {
      return null;
    }
    List<Line> arranged = packedLines.arrange(picture.channels());
    Line below = Interleaving.reordered(arranged);
    below = below != null ? below : TermsToPixels.fuse(arranged);
    if (below == null) {
      return null;
    }
    Overlap bytes = overlap.inBytes(arranged.size());
    Line above = bytes.above(packedLines.all().getFirst().line(), picture.height());
    Kernel kernel = new OverPixels(bytes.width(), layer.alpha().output());
    Line patch = Line.computed(kernel, bytes.width(), List.of(bytes.below(below), above));
    return picture.withChannels(packedLines.channelsOf(List.of(bytes.patched(below, patch))));
  }
}
