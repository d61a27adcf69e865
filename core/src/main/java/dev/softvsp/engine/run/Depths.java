package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Fill;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds how many rows of each stage must be at hand at once. Fewer rows stay in a faster cache. */
final class Depths {
  private final Pass pass;
  private final List<Stage> stages;

  /** For each stage, the stage behind each of its inputs; the last entry is for the sinks. */
  private final int[][] feeders;

  private final int[] first;
  private final int[] last;

  private Depths(Pass pass) {
    this.pass = pass;
    stages = pass.stages();
    feeders = new int[stages.size() + 1][];
    for (int s = 0; s < feeders.length; s++) {
      List<Line> lines = inputs(s);
      feeders[s] = new int[lines.size()];
      Arrays.setAll(feeders[s], i -> pass.indexOf(lines.get(i).stage()));
    }
    first = new int[stages.size()];
    last = new int[stages.size()];
  }

  /** A power of two for each stage, so that a mask finds a row's slot. */
  static int[] of(Pass pass) {
    Depths finder = new Depths(pass);
    int[] depths = finder.dryRun();
    for (int s = 0; s < depths.length; s++) {
      int rows = Math.min(depths[s], finder.reachOfOnlyReader(s));
      if (pass.stages().get(s) instanceof Stage.Compute compute
          && compute.kernel() instanceof Fill) {
        rows = compute.height();
      }
      depths[s] = Integer.highestOneBit(Math.max(1, 2 * rows - 1));
    }
    return depths;
  }

  private List<Line> inputs(int reader) {
    return reader < stages.size() ? stages.get(reader).inputs() : pass.sinks();
  }

  /** The widest spread of each stage's rows that one step asks for, directly or not. */
  private int[] dryRun() {
    int[] spreads = new int[stages.size()];
    int[] sinks = feeders[stages.size()];
    for (int step = 0; step < pass.steps(); step++) {
      Arrays.fill(first, Integer.MAX_VALUE);
      Arrays.fill(last, 0);
      for (int i = 0; i < sinks.length; i++) {
        int y = pass.schedule().rowAt(i, step);
        if (y != Schedule.IDLE) {
          demand(sinks[i], pass.sinks().get(i), y, y);
        }
      }
      for (int s = spreads.length - 1; s >= 0; s--) {
        for (int i = 0; i < feeders[s].length; i++) {
          demand(feeders[s][i], stages.get(s).inputs().get(i), first[s], last[s]);
        }
        spreads[s] = Math.max(spreads[s], last[s] - first[s] + 1);
      }
    }
    return spreads;
  }

  private void demand(int stage, Line line, int firstRow, int lastRow) {
    int[] rows = line.rows();
    for (int y = firstRow; y <= lastRow; y++) {
      first[stage] = Math.min(first[stage], rows[y]);
      last[stage] = Math.max(last[stage], rows[y]);
    }
  }

  /** If one kernel alone reads a stage, only the rows of one call matter. */
  private int reachOfOnlyReader(int stage) {
    List<int[]> taps = new ArrayList<>();
    int reader = -1;
    for (int s = stage + 1; s < feeders.length; s++) {
      for (int i = 0; i < feeders[s].length; i++) {
        if (feeders[s][i] == stage) {
          if ((reader >= 0 && reader != s)
              || s == stages.size()
              || !(stages.get(s) instanceof Stage.Compute)) {
            return Integer.MAX_VALUE;
          }
          reader = s;
          taps.add(inputs(s).get(i).rows());
        }
      }
    }
    return spread(taps);
  }

  private static int spread(List<int[]> taps) {
    int spread = 1;
    for (int y = 0; taps.size() > 1 && y < taps.getFirst().length; y++) {
      int lowest = Integer.MAX_VALUE;
      int highest = 0;
      for (int[] rows : taps) {
        lowest = Math.min(lowest, rows[y]);
        highest = Math.max(highest, rows[y]);
      }
      spread = Math.max(spread, highest - lowest + 1);
    }
    return spread;
  }
}
