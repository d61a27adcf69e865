package dev.softvsp.cli.histogram;

import dev.softvsp.cli.input.InputFrames;
import dev.softvsp.cli.pipeline.PipelineStart;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import java.io.IOException;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Measures frames as they come, and plans again when they change. */
final class MeasuredFrames implements HistogramSource {
  private final MeterPlanner planner;
  private final InputFrames input;
  private final HistogramLabels labels;

  /** The first frame's, so that a mixed series of pictures is counted in one set of channels. */
  private final ColorFamily family;

  private MeterPlanner.MeterPlan plan;
  private @Nullable Frame first;

  MeasuredFrames(MeterPlanner planner) throws IOException {
    this.planner = planner;
    input = planner.input();
    first = input.first();

    labels = planner.labels();
    family = planner.countedFamily();
    plan = planner.plan(family);
  }

  @Override
  public HistogramLabels labels() {
    return labels;
  }

  @Override
  public OptionalLong expected() {
    return input.expectedFrames();
  }

  @Override
  public @Nullable FrameHistograms next() throws IOException {
    Frame frame = first != null ? first : input.next();
    first = null;
    if (frame == null) {
      return null;
    }
    if (!PipelineStart.isUnchanged(input, plan.header(), plan.development())) {
      plan = planner.plan(family);
    }
    return plan.read(frame);
  }
}
