package dev.softvsp.engine.blend;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.ops.Blend;
import dev.softvsp.ops.RasterOp;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Applies one step of the VSP's blend unit (BRU): any of its formulas or raster operations. */
public final class Blending {
  private Blending() {}

  public static Picture blend(Picture picture, Picture layer, int x, int y, Blend blend) {
    if (picture.family() != layer.family()) {
      throw new IllegalArgumentException(
          "the picture is "
              + picture.family()
              + " but the layer is "
              + layer.family()
              + "; convert one first");
    }
    return combine(picture, layer, x, y, (below, above) -> channels(blend, below, above));
  }

  /** Replaces the covered part of a picture by a function of its channels and the layer's. */
  static Picture combine(
      Picture picture,
      Picture layer,
      int x,
      int y,
      BiFunction<List<Line>, List<Line>, List<Line>> function) {
    Overlap overlap = Overlap.of(picture, layer, x, y);
    if (overlap == null) {
      return picture;
    }
    List<Line> whole = picture.channels();
    List<Line> patches =
        function.apply(
            whole.stream().map(overlap::below).toList(),
            layer.channels().stream().map(line -> overlap.above(line, picture.height())).toList());
    return picture.withChannels(each(c -> overlap.patched(whole.get(c), patches.get(c))));
  }

  static List<Line> each(IntFunction<Line> channel) {
    return IntStream.rangeClosed(0, Picture.ALPHA).mapToObj(channel).toList();
  }

  private static List<Line> channels(Blend blend, List<Line> below, List<Line> above) {
    return switch (blend) {
      case Blend.Raster(RasterOp color, RasterOp alpha) ->
          each(c -> Bitwise.apply(c == Picture.ALPHA ? alpha : color, below.get(c), above.get(c)));
      case Blend.Weighted(Blend.Formula color, Blend.Formula alpha) ->
          each(c -> weigh(c == Picture.ALPHA ? alpha : color, c, below, above));
    };
  }

  private static Line weigh(
      Blend.Formula formula, int channel, List<Line> below, List<Line> above) {
    return WeightedSum.apply(
        below.get(channel),
        weight(formula.below(), below.getLast(), above.getLast()),
        above.get(channel),
        weight(formula.above(), below.getLast(), above.getLast()),
        formula.subtracts());
  }

  private static WeightedSum.Weight weight(Blend.Factor factor, Line alphaBelow, Line alphaAbove) {
    return switch (factor.source()) {
      case ALPHA_BELOW -> WeightedSum.Weight.of(alphaBelow);
      case INVERSE_ALPHA_BELOW -> WeightedSum.Weight.inverseOf(alphaBelow);
      case ALPHA_ABOVE -> WeightedSum.Weight.of(alphaAbove);
      case INVERSE_ALPHA_ABOVE -> WeightedSum.Weight.inverseOf(alphaAbove);
      case FIXED -> WeightedSum.Weight.fixed(factor.fixed(), alphaBelow);
    };
  }
}
