package dev.softvsp;

import dev.softvsp.engine.deinterlace.Field;
import dev.softvsp.engine.deinterlace.RangeGap;
import dev.softvsp.engine.deinterlace.StillMask;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.ChannelMath;
import dev.softvsp.engine.picture.Chroma;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.frame.Scan;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.Parity;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * De-interlaces one field at a time, within the limits of the FDP, the hardware de-interlacer of an
 * R-Car chip. For a stream of frames, a {@link Deinterlacer} is simpler and better.
 *
 * <p>Each builder holds one YCbCr field, and all have one size. Only the luma of neighbouring
 * fields is read, so they may be grey; chroma always comes from the current field.
 */
public final class Fields {
  private Fields() {}

  /**
   * Returns a frame whose missing rows are interpolated within the field, following diagonal edges.
   */
  public static PipelineBuilder interpolate(PipelineBuilder field, Parity parity) {
    return frame(field, parity, Field::interpolated, List.of());
  }

  /** Returns a frame whose missing rows of luma are those of another field. */
  public static PipelineBuilder weave(PipelineBuilder field, Parity parity, PipelineBuilder other) {
    return frame(field, parity, luma -> luma.wovenWith(luma(other, field)), List.of(other));
  }

  /**
   * Returns a frame whose missing rows of luma come from the fields before and after where those
   * are still, and are interpolated where they move.
   *
   * @param stillMask the {@link #stillMask} of two fields earlier, if there is one
   */
  public static PipelineBuilder adapt(
      PipelineBuilder field,
      Parity parity,
      PipelineBuilder previous,
      PipelineBuilder next,
      @Nullable PipelineBuilder stillMask,
      CombDetector comb) {
    Line before = luma(previous, field);
    Line after = luma(next, field);
    Line history =
        stillMask == null
            ? Line.constant(0, field.width(), field.height())
            : StillMask.motion(stillMask.picture().luma(), field.width(), field.height());
    List<PipelineBuilder> read =
        stillMask == null ? List.of(previous, next) : List.of(previous, next, stillMask);
    return frame(field, parity, luma -> luma.adapted(before, after, history, comb), read);
  }

  /**
   * Returns how much two fields differ, as a grey picture of {@code 2 * ceil(width / 8)} bytes a
   * row. Each pixel has two bits, from the top of a byte down: 0 is still, and 3 is fast motion.
   */
  public static PipelineBuilder stillMask(PipelineBuilder previous, PipelineBuilder next) {
    return previous.derive(
        previous.picture().grey(StillMask.of(difference(previous, next).picture().luma())),
        List.of(next));
  }

  /** Returns the absolute difference of two fields' luma, as a grey picture. */
  public static PipelineBuilder difference(PipelineBuilder first, PipelineBuilder second) {
    return first.derive(
        first.picture().grey(RangeGap.difference(luma(first, first), luma(second, first))),
        List.of(second));
  }

  private static Line luma(PipelineBuilder field, PipelineBuilder like) {
    return ChannelMath.plane("field", field.picture(), like.picture());
  }

  private static PipelineBuilder frame(
      PipelineBuilder field,
      Parity parity,
      Function<Field, Line> fillLuma,
      List<PipelineBuilder> neighbours) {
    Picture own = field.picture().withChromaScaled();
    int height = 2 * own.height();
    Line luma = fillLuma.apply(new Field(luma(field, field), parity, height));
    int chromaHeight = Math.ceilDiv(height, own.chromaGrid().rows());
    UnaryOperator<Line> fill = line -> new Field(line, parity, chromaHeight).interpolated();
    Chroma chroma =
        own.chroma().withLines(fill.apply(own.chroma().cr()), fill.apply(own.chroma().cb()));
    Picture frame =
        own.withLines(luma, chroma, new Field(own.alpha(), parity, height).interpolated());
    return field.derive(frame.withLayout(frame.layout().withScan(Scan.PROGRESSIVE)), neighbours);
  }
}
