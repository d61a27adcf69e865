package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits interleaved bytes into lines, and merges them. Pixels only reordered stay packed. */
public final class Interleaving {
  private Interleaving() {}

  /** Gives {@code ways} lines; line {@code i} has bytes {@code i}, {@code i + ways} and so on. */
  public static List<Line> split(Line line, int ways) {
    int width = line.width() / ways;
    return switch (ways) {
      case 1 -> List.of(line);
      case 2 -> Split2.apply(line, 1);
      // Three-byte pixels are widened, so that other kernels need handle only four-byte ones.
      case 3 -> split(Repack.widen(line), 4).subList(0, 3);
      case 4 ->
          new Stage.Compute(new Split4(width), List.of(line), width, width, width, width).outputs();
      default -> throw new IllegalArgumentException("cannot split " + ways + " ways");
    };
  }

  /** The inverse of {@link #split}. */
  public static Line merge(List<Line> lines) {
    Line first = lines.getFirst();
    Line whole = lines.size() == 1 ? first : reordered(lines);
    if (whole != null) {
      return whole;
    }
    return switch (lines.size()) {
      case 2 -> Merge2.apply(first, lines.get(1), 1);
      case 3 -> Repack.narrow(merge(List.of(first, lines.get(1), lines.get(2), first)));
      case 4 -> Line.computed(new Merge4(first.width()), 4 * first.width(), lines);
      default -> throw new IllegalArgumentException("cannot merge " + lines.size() + " ways");
    };
  }

  /** Whether a line is one byte of each pixel of its stage's input. */
  static boolean isSplit(Line line) {
    return line.kernel() instanceof Split4
        || (line.kernel() instanceof Split2 split && split.elementBytes() == 1);
  }

  /**
   * Merges lines without splitting first, if each is a constant or comes from one packed line.
   * Otherwise returns null.
   */
  public static @Nullable Line reordered(List<Line> lines) {
    Line part =
        lines.stream().filter(line -> line.constant() == Line.VARIES).findFirst().orElse(null);
    if (part == null) {
      return null;
    }
    int[] sources = new int[lines.size()];
    int constants = 0;
    for (int i = 0; i < sources.length; i++) {
      Line line = lines.get(i);
      if (line.isSiblingOf(part) && (isSplit(part) || line.output() == part.output())) {
        sources[i] = isSplit(part) ? line.output() : 0;
      } else if (line.constant() != Line.VARIES) {
        sources[i] = Repack.CONSTANT;
        constants |= line.constant() << (Byte.SIZE * i);
      } else {
        return null;
      }
    }
    int ways = part.stage().outputCount();
    return isSplit(part)
        ? Repack.apply(part.upstream(0, ways), ways, sources, constants)
        : Repack.apply(part, 1, sources, constants);
  }
}
