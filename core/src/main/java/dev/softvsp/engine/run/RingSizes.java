package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Fill;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds how many rows each stage's ring buffer must hold. Smaller rings fit in a faster cache. */
final class RingSizes {
  private final Pass pass;
  private final List<Stage> stages;

  /** For each stage, the stage behind each of its inputs; the last entry is for the sinks. */
  private final int[][] feeders;

  private final int[] first;
  private final int[] last;

  private RingSizes(Pass pass) {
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

  /** The rows in each stage's ring: a power of two, so that a mask finds a row's slot. */
  static int[] of(Pass pass) {
    RingSizes finder = new RingSizes(pass);
    int[] depths = finder.dryRun();
    for (int s = 0; s < depths.length; s++) {
      int rows = Math.min(depths[s], finder.rowsPerCallOfOnlyReader(s));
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

  /** Simulates the pass, and returns the widest range of each stage's rows that one step needs. */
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

  /**
   * If one kernel alone reads a stage, the range of rows that one call reads; otherwise no limit.
   */
  private int rowsPerCallOfOnlyReader(int stage) {
    List<int[]> rowTables = new ArrayList<>();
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
          rowTables.add(inputs(s).get(i).rows());
        }
      }
    }
    return spread(rowTables);
  }

  private static int spread(List<int[]> rowTables) {
    int spread = 1;
    for (int y = 0; rowTables.size() > 1 && y < rowTables.getFirst().length; y++) {
      int lowest = Integer.MAX_VALUE;
      int highest = 0;
      for (int[] rows : rowTables) {
        lowest = Math.min(lowest, rows[y]);
        highest = Math.max(highest, rows[y]);
      }
      spread = Math.max(spread, highest - lowest + 1);
    }
    return spread;
  }
}
