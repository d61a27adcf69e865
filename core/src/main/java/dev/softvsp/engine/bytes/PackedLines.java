package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Finds the packed (interleaved) lines that some channels were split from. An operation that treats
 * all channels alike can work on those instead. If its result is then written in the same channel
 * order, the split and the merge both drop out of the plan.
 */
public final class PackedLines {
  /** A line whose pixels are {@code pixelBytes} bytes each. */
  public record PackedLine(Line line, int pixelBytes) {}

  private final List<Line> channels;
  private final List<PackedLine> packedLines = new ArrayList<>();
  private final int[] packedLineOf;

  public PackedLines(List<Line> channels) {
    this.channels = channels;
    packedLineOf = new int[channels.size()];
    for (int c = 0; c < packedLineOf.length; c++) {
      Line line = channels.get(c);
      List<Line> siblings = channels.stream().filter(line::isSiblingOf).toList();
      boolean split =
          Interleaving.isSplit(line)
              && siblings.stream().anyMatch(other -> other.output() != line.output());
      int first = channels.indexOf(siblings.getFirst());
      if (split && first < c) {
        packedLineOf[c] = packedLineOf[first];
      } else {
        int pixelBytes = split ? line.stage().outputCount() : 1;
        packedLineOf[c] = packedLines.size();
        packedLines.add(new PackedLine(split ? line.upstream(0, pixelBytes) : line, pixelBytes));
      }
    }
  }

  /** The interleaved lines, and the channels that stand alone. */
  public List<PackedLine> all() {
    return packedLines;
  }

  /** Applies an operation to each packed line, and returns the channels of the results. */
  public List<Line> map(Function<PackedLine, Line> change) {
    return channelsOf(packedLines.stream().map(change).toList());
  }

  /** Splits lines that replace those of {@link #all()} into channels, in the original order. */
  public List<Line> channelsOf(List<Line> changed) {
    List<List<Line>> parts = new ArrayList<>();
    for (int b = 0; b < changed.size(); b++) {
      parts.add(Interleaving.split(changed.get(b), packedLines.get(b).pixelBytes()));
    }
    List<Line> result = new ArrayList<>();
    for (int c = 0; c < packedLineOf.length; c++) {
      List<Line> own = parts.get(packedLineOf[c]);
      result.add(own.get(own.size() == 1 ? 0 : channels.get(c).output()));
    }
    return result;
  }

  /** Reorders other channels to match these ones' byte order. These must share one packed line. */
  public List<Line> arrange(List<Line> others) {
    List<Line> ordered = new ArrayList<>(others);
    for (int c = 0; c < others.size(); c++) {
      ordered.set(channels.get(c).output(), others.get(c));
    }
    return ordered;
  }
}
