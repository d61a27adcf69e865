package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.Split4;
import dev.softvsp.engine.graph.Line;
import java.util.List;

/**
 * R, G and B as the first three bytes of four-byte pixels, with green in the middle.
 *
 * @param line may end with the last pixel's third byte
 */
public record RgbPixels(Line line, boolean isRedFirst) {
  /**
   * Reuses the packed pixels that the channels were split from, if their order suits; else merges
   * them.
   */
  public static RgbPixels of(List<Line> rgb) {
    Line red = rgb.get(0);
    Line green = rgb.get(1);
    int towardsBlue = rgb.get(2).output() - green.output();
    if (red.kernel() instanceof Split4
        && rgb.stream().allMatch(red::isSiblingOf)
        && Math.abs(towardsBlue) == 1
        && red.output() == green.output() - towardsBlue) {
      return new RgbPixels(
          red.upstream(0, 4).columns(green.output() - 1, 4 * red.width() - 1), towardsBlue > 0);
    }
    List<Line> bytes =
        List.of(red, green, rgb.get(2), Line.constant(255, red.width(), red.height()));
    Line fused = TermsToPixels.fuse(bytes);
    return new RgbPixels(fused != null ? fused : Interleaving.merge(bytes), true);
  }

  public int width() {
    return Math.ceilDiv(line.width(), 4);
  }

  /** Puts the weights of R, G and B in the order of the bytes. */
  double[] inOrder(double[] rgb) {
    return isRedFirst ? rgb : new double[] {rgb[2], rgb[1], rgb[0]};
  }
}
