package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.CountRequest;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Says which row of each sink is written in each step of a pass. Sinks that share a stage advance
 * together, whatever their heights. Unrelated sinks run one after the other, so that one's rows do
 * not push the other's out of the cache.
 */
final class Schedule {
  /** What {@link #rowAt} gives for a step in which a sink writes nothing. */
  static final int IDLE = -1;

  private final int[][] rows;

  /** For each sink, the step that writes each row, and a sentinel after the last. */
  private final int[][] steps;

  /** For each step, what {@link #onlyPlaneAt} gives. */
  private final int[] onlyPlanes;

  /** The sinks are the planes, followed by one line for each count request. */
  Schedule(List<Line> sinks, List<CountRequest> countRequests) {
    int[] groups = groupsOf(sinks);
    int[] starts = new int[sinks.size() + 1];
    for (int group = 0; group < sinks.size(); group++) {
      int tallest = 0;
      for (int i = 0; i < sinks.size(); i++) {
        tallest = groups[i] == group ? Math.max(tallest, sinks.get(i).height()) : tallest;
      }
      starts[group + 1] = starts[group] + tallest;
    }
    int planes = sinks.size() - countRequests.size();
    rows = new int[sinks.size()][starts[sinks.size()]];
    steps = new int[sinks.size()][];
    for (int i = 0; i < rows.length; i++) {
      Arrays.fill(rows[i], IDLE);
      int height = sinks.get(i).height();
      steps[i] = new int[height + 1];
      steps[i][height] = Integer.MAX_VALUE;
      long groupSteps = (long) starts[groups[i] + 1] - starts[groups[i]];
      for (int y = 0; y < height; y++) {
        steps[i][y] = starts[groups[i]] + (int) (y * groupSteps / height);
        if (i < planes || countRequests.get(i - planes).countsRow().test(y)) {
          rows[i][steps[i][y]] = y;
        }
      }
    }
    onlyPlanes = new int[starts[sinks.size()]];
    Arrays.fill(onlyPlanes, IDLE);
    for (int i = 0; i < planes; i++) {
      int group = groups[i];
      if (Arrays.stream(groups).filter(other -> other == group).count() == 1) {
        Arrays.fill(onlyPlanes, starts[group], starts[group + 1], i);
      }
    }
  }

  /** Numbers the connected groups of sinks: those that share a stage get the same number. */
  private static int[] groupsOf(List<Line> sinks) {
    int[] groups = new int[sinks.size()];
    Map<Stage, Integer> firstReaders = new HashMap<>();
    for (int i = 0; i < groups.length; i++) {
      groups[i] = i;
      join(sinks.get(i).stage(), i, groups, firstReaders);
    }
    return groups;
  }

  private static void join(Stage stage, int sink, int[] groups, Map<Stage, Integer> firstReaders) {
    Integer reader = firstReaders.putIfAbsent(stage, sink);
    if (reader == null) {
      for (Line input : stage.inputs()) {
        join(input.stage(), sink, groups, firstReaders);
      }
      return;
    }
    int dissolved = groups[sink];
    for (int i = 0; i <= sink; i++) {
      groups[i] = groups[i] == dissolved ? groups[reader] : groups[i];
    }
  }

  int steps() {
    return rows.length == 0 ? 0 : rows[0].length;
  }

  /** The step that writes a row. For the row after the last, it is {@code Integer.MAX_VALUE}. */
  int stepOf(int sink, int row) {
    return steps[sink][row];
  }

  /**
   * The plane that this step writes, if it shares no stage with another sink and so can be written
   * many rows at a time; otherwise {@link #IDLE}.
   */
  int onlyPlaneAt(int step) {
    return onlyPlanes[step];
  }

  int rowAt(int sink, int step) {
    return rows[sink][step];
  }
}
