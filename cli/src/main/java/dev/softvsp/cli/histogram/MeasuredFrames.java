package dev.softvsp.cli.histogram;

import dev.softvsp.cli.input.Input;
import dev.softvsp.cli.pipeline.Source;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import java.io.IOException;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Measures frames as they come, and plans again when they change. */
final class MeasuredFrames implements Readings {
  private final Measuring planner;
  private final Input input;
  private final Subject labels;

  /** The first frame's, so that a mixed series of pictures is counted in one set of channels. */
  private final ColorFamily family;

  private Measuring.MeterPlan plan;
  private @Nullable Frame first;

  MeasuredFrames(Measuring planner) throws IOException {
    this.planner = planner;
    input = planner.input();
    first = input.first();

    labels = planner.labels();
    family = planner.countedFamily();
    plan = planner.plan(family);
  }

  @Override
  public Subject labels() {
    return labels;
  }

  @Override
  public OptionalLong expected() {
    return input.expectedFrames();
  }

  @Override
  public @Nullable Reading next() throws IOException {
    Frame frame = first != null ? first : input.next();
    first = null;
    if (frame == null) {
      return null;
    }
    if (!Source.areAlike(plan.header(), input.header())
        || !plan.development().equals(Source.development(input))) {
      plan = planner.plan(family);
    }
    return plan.read(frame);
  }
}
