package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Finds the interleaved lines that some channels were split from. An operation that treats all
 * channels alike can work on those instead; if its result is then written in the same order, the
 * split and the merge both drop out of the plan.
 */
public final class Bundles {
  /** A line whose pixels are {@code ways} bytes each. */
  public record Bundle(Line line, int ways) {}

  private final List<Line> channels;
  private final List<Bundle> bundles = new ArrayList<>();
  private final int[] bundleOf;

  public Bundles(List<Line> channels) {
    this.channels = channels;
    bundleOf = new int[channels.size()];
    for (int c = 0; c < bundleOf.length; c++) {
      Line line = channels.get(c);
      List<Line> siblings = channels.stream().filter(line::isSiblingOf).toList();
      boolean split =
          Interleaving.isSplit(line)
              && siblings.stream().anyMatch(other -> other.output() != line.output());
      int first = channels.indexOf(siblings.getFirst());
      if (split && first < c) {
        bundleOf[c] = bundleOf[first];
      } else {
        int ways = split ? line.stage().outputCount() : 1;
        bundleOf[c] = bundles.size();
        bundles.add(new Bundle(split ? line.upstream(0, ways) : line, ways));
      }
    }
  }

  /** The interleaved lines, and the channels that stand alone. */
  public List<Bundle> all() {
    return bundles;
  }

  /** Changes each bundle, and gives the channels that result. */
  public List<Line> map(Function<Bundle, Line> change) {
    return channelsOf(bundles.stream().map(change).toList());
  }

  /** The channels in new lines that stand for {@link #all()}. */
  public List<Line> channelsOf(List<Line> changed) {
    List<List<Line>> parts = new ArrayList<>();
    for (int b = 0; b < changed.size(); b++) {
      parts.add(Interleaving.split(changed.get(b), bundles.get(b).ways()));
    }
    List<Line> result = new ArrayList<>();
    for (int c = 0; c < bundleOf.length; c++) {
      List<Line> own = parts.get(bundleOf[c]);
      result.add(own.get(own.size() == 1 ? 0 : channels.get(c).output()));
    }
    return result;
  }

  /** Puts other lines in the order that these channels, all of one bundle, have in a pixel. */
  public List<Line> arrange(List<Line> others) {
    List<Line> ordered = new ArrayList<>(others);
    for (int c = 0; c < others.size(); c++) {
      ordered.set(channels.get(c).output(), others.get(c));
    }
    return ordered;
  }
}
