package dev.softvsp.bench;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.Frame;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Our side of a case that one pipeline does. */
record PipelineWork(Pipeline pipeline, List<Frame> in, Frame out) implements Work {
  static BiFunction<Frame, Frame, Work> of(UnaryOperator<PipelineBuilder> steps) {
    return (in, out) ->
        new PipelineWork(
            steps.apply(Pipeline.from(in.layout())).to(out.layout()), List.of(in), out);
  }

  /** As {@link #of}, and then draws a {@link Layer} over the whole picture. */
  static BiFunction<Frame, Frame, Work> underLayer(UnaryOperator<PipelineBuilder> steps) {
    return (in, out) -> {
      Frame layer = Layer.covering(out);
      PipelineBuilder below = steps.apply(Pipeline.from(in.layout()));
      Pipeline pipeline = below.overlay(Pipeline.from(layer.layout()), 0, 0).to(out.layout());
      return new PipelineWork(pipeline, List.of(in, layer), out);
    };
  }

  @Override
  public void run() {
    pipeline.run(in, out);
  }

  @Override
  public void warmUp() {
    pipeline.warmUp();
  }

  @Override
  public Work withThreads(int count) {
    return new PipelineWork(pipeline.withThreads(count), in, out);
  }
}
