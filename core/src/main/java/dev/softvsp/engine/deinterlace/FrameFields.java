package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Chroma;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Scan;
import dev.softvsp.ops.Parity;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Makes a progressive picture from fields that lie in whole frames. Chroma, however subsampled, is
 * treated field by field just as luma is.
 *
 * @param frames the frame of the current field comes first; each method says what the others hold
 */
public record FrameFields(List<Picture> frames, Parity parity) {
  private static final int LUMA = 1;

  public Picture interpolated() {
    return progressive(channel -> same(0, channel).interpolated());
  }

  /** The second frame holds the other field. */
  public Picture woven() {
    return progressive(channel -> same(0, channel).wovenWith(other(1, channel)));
  }

  /** The other frames hold the fields at -1, 1, -2 and 2. */
  public Picture adapted() {
    boolean ycbcr = frames.getFirst().family() == ColorFamily.YCBCR;
    return progressive(
        c ->
            same(0, c)
                .adapted(other(1, c), other(2, c), same(3, c), same(4, c), c == LUMA || !ycbcr));
  }

  /** The other frames hold the nearest field and the one beyond it. */
  public Picture adaptedOneSided() {
    return progressive(c -> same(0, c).adaptedOneSided(other(1, c), same(2, c)));
  }

  /**
   * How much weaving with the field before, in the second frame, would comb. The bottom field is
   * always compared with the top one, so that a still picture always measures the same.
   */
  public Picture combing() {
    int top = parity == Parity.TOP ? 0 : 1;
    Line bottom = Field.of(frames.get(1 - top).lines().get(LUMA), Parity.BOTTOM).rows();
    Line combing = Field.of(frames.get(top).lines().get(LUMA), Parity.TOP).combing(bottom, bottom);
    return frames.getFirst().grey(combing);
  }

  /** The difference from the field two before, in the third frame. */
  public Picture change() {
    return frames.getFirst().grey(RangeGap.difference(same(0, LUMA).rows(), same(2, LUMA).rows()));
  }

  private Field same(int frame, int channel) {
    return Field.of(frames.get(frame).lines().get(channel), parity);
  }

  private Line other(int frame, int channel) {
    return Field.of(
            frames.get(frame).lines().get(channel),
            parity == Parity.TOP ? Parity.BOTTOM : Parity.TOP)
        .rows();
  }

  private Picture progressive(IntFunction<Line> channel) {
    Picture own = frames.getFirst();
    Chroma chroma = own.chroma().withLines(channel.apply(0), channel.apply(2));
    return own.withLines(channel.apply(LUMA), chroma, channel.apply(Picture.ALPHA))
        .withLayout(own.layout().withScan(Scan.PROGRESSIVE));
  }
}
