package dev.softvsp.engine.color;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@link TermsToRgb} and the merge into four-byte opaque pixels, in one.
 *
 * @param order the channel in each byte of a pixel: R, G, B, or 3 for the byte that is 255
 */
public record TermsToPixels(TermsToRgb colors, int[] order) implements Kernel {
  /** Stands in {@link #order} for the byte that is 255. */
  public static final int FILLER = 3;

  private static final int OPAQUE = 255;

  /** The merge of these lines, if they are such a conversion and a constant 255; otherwise null. */
  public static @Nullable Line fuse(List<Line> bytes) {
    Line color = bytes.get(bytes.size() / 2);
    if (bytes.size() != 4
        || !(color.kernel() instanceof TermsToRgb colors)
        || color.width() != colors.width()) {
      return null;
    }
    int[] order = new int[bytes.size()];
    for (int i = 0; i < order.length; i++) {
      if (bytes.get(i).isSiblingOf(color)) {
        order[i] = bytes.get(i).output();
      } else if (bytes.get(i).constant() == OPAQUE) {
        order[i] = FILLER;
      } else {
        return null;
      }
    }
    Line pixels =
        Line.computed(new TermsToPixels(colors, order), 4 * color.width(), color.stage().inputs());
    return pixels.selectRows(color.height(), y -> color.rows()[y]);
  }

  @Override
  public void run(Rows rows, int y) {

    for (int i = 0; i < order.length; i++) {
      int out = rows.out()[0] + i;
      if (order[i] != FILLER) {
        colors.run(rows, order[i], out, order.length);
        continue;
      }
      for (int x = 0; x < colors.width(); x++) {
        rows.memory()[out + 4 * x] = (byte) OPAQUE;
      }
    }
  }
}
