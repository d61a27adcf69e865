package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Staging;
import dev.softvsp.engine.graph.WriteMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@link TermsToRgb} and the merge into four-byte opaque pixels, in one.
 *
 * @param order which of R, G and B is in each of a pixel's three colour bytes
 * @param firstColorByte 0 if the byte that is 255 comes last, and 1 if it comes first
 */
public record TermsToPixels(TermsToRgb colors, int[] order, int firstColorByte)
    implements InPlaceKernel {
  private static final int OPAQUE = 255;

  /**
   * The merge of these lines, if they are the outputs of a {@link TermsToRgb} and a constant 255;
   * otherwise null.
   */
  public static @Nullable Line fuse(List<Line> bytes) {
    Line color = bytes.get(bytes.size() / 2);
    if (bytes.size() != 4
        || !(color.kernel() instanceof TermsToRgb colors)
        || color.width() != colors.width()) {
      return null;
    }
    int first = bytes.getFirst().constant() == OPAQUE ? 1 : 0;
    List<Line> channels = bytes.subList(first, first + 3);
    if (bytes.get((first + 3) % 4).constant() != OPAQUE
        || !channels.stream().allMatch(color::isSiblingOf)) {
      return null;
    }
    Kernel kernel =
        new TermsToPixels(colors, channels.stream().mapToInt(Line::output).toArray(), first);
    Line pixels = Line.computed(kernel, 4 * color.width(), color.stage().inputs());
    return pixels.selectRows(color.height(), y -> color.rows()[y]);
  }

  /** The bits to flip in a pixel of three signed bytes and a 0, to make it unsigned and opaque. */
  public int flippedBits() {
    return Integer.rotateLeft(0xFF808080, Byte.SIZE * firstColorByte);
  }

  @Override
  public WriteMode writing() {
    return WriteMode.inSteps(colors.width(), Integer.BYTES);
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(colors.width());
    Staging staging = rows.staging();
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      computePhase(rows.input(), rows.in(), phase, staging.ints(phase, count), count);
    }
    Swar.interleave(
        staging.ints(0, count),
        staging.ints(1, count),
        staging.ints(2, count),
        staging.ints(3, count),
        count,
        rows.target(0));
  }

  /** Makes pixels {@code 4 * i + phase}. */
  private void computePhase(byte[] memory, int[] in, int phase, int[] out, int count) {
    int lumas = in[0] + phase;
    int firsts = TermsToRgb.termsOf(in, order[0], phase);
    int seconds = TermsToRgb.termsOf(in, order[1], phase);
    int thirds = TermsToRgb.termsOf(in, order[2], phase);
    int shift = Byte.SIZE * firstColorByte;
    int flipped = flippedBits();
    for (int i = 0; i < count; i++) {
      int luma = colors.lumaTerm(Swar.sample(memory, lumas + 4 * i));
      int first = TermsToRgb.level(luma, Swar.get(memory, firsts + 4 * i));
      int second = TermsToRgb.level(luma, Swar.get(memory, seconds + 4 * i));
      int third = TermsToRgb.level(luma, Swar.get(memory, thirds + 4 * i));
      int pixel =
          ((first >>> TermsToRgb.LEVEL_SHIFT) & 0xFF)
              | ((second >>> (TermsToRgb.LEVEL_SHIFT - 8)) & 0xFF00)
              | ((third >>> (TermsToRgb.LEVEL_SHIFT - 16)) & 0xFF0000);
      out[i] = (pixel << shift) ^ flipped;
    }
  }
}
