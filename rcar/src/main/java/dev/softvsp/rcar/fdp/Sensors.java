package dev.softvsp.rcar.fdp;

import dev.softvsp.Fields;
import dev.softvsp.Measurements;
import dev.softvsp.Meter;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.Frame;
import dev.softvsp.histogram.ChannelProbe;
import dev.softvsp.histogram.HistogramMode;
import dev.softvsp.histogram.Sampling;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The 18 sensor words. The hardware's are not documented, so their meaning is our own. */
final class Sensors {
  private static final int GRID = 3;
  private static final List<Long> UNMEASURED = Collections.nCopies(GRID * GRID, 0L);
  static final List<Long> NONE = join(UNMEASURED, UNMEASURED);

  private final List<ChannelProbe> cells;
  private final @Nullable Meter frameDifference;
  private final @Nullable Meter fieldDifference;

  Sensors(PipelineBuilder field, List<PipelineBuilder> neighbours) {
    cells = IntStream.range(0, GRID * GRID).mapToObj(i -> cell(field, i % GRID, i / GRID)).toList();
    frameDifference =
        neighbours.size() < 2 ? null : meter(neighbours.getFirst(), neighbours.getLast());
    fieldDifference = neighbours.isEmpty() ? null : meter(field, neighbours.getFirst());
  }

  /** Returns the sums of the frame difference and then those of the field difference. */
  List<Long> measure(Frame field, List<Frame> neighbours) {
    return join(
        frameDifference == null ? UNMEASURED : sums(frameDifference.run(neighbours)),
        fieldDifference == null
            ? UNMEASURED
            : sums(fieldDifference.run(List.of(field, neighbours.getFirst()))));
  }

  private static List<Long> join(List<Long> first, List<Long> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private Meter meter(PipelineBuilder first, PipelineBuilder second) {
    PipelineBuilder difference = Fields.difference(first, second);
    for (ChannelProbe cell : cells) {
      difference = difference.measure(cell);
    }
    return difference.toMeter();
  }

  private List<Long> sums(Measurements counts) {
    return cells.stream().map(cell -> counts.get(cell).statistics(0).orElseThrow().sum()).toList();
  }

  private static ChannelProbe cell(PipelineBuilder field, int column, int row) {
    int left = column * field.width() / GRID;
    int top = row * field.height() / GRID;
    int right = (column + 1) * field.width() / GRID;
    int bottom = (row + 1) * field.height() / GRID;
    return new ChannelProbe(
        HistogramMode.LUMA_256,
        Sampling.ALL.withWindow(left, top, right - left, bottom - top),
        false);
  }
}
