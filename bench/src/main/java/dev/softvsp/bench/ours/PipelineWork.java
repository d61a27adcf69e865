package dev.softvsp.bench.ours;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.pictures.OverlayLayer;
import dev.softvsp.frame.Frame;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Our side of a case that one pipeline does. */
public record PipelineWork(Pipeline pipeline, List<Frame> in, Frame out) implements Work {
  public static BiFunction<Frame, Frame, Work> of(UnaryOperator<PipelineBuilder> steps) {
    return (in, out) ->
        new PipelineWork(
            steps.apply(Pipeline.from(in.layout())).to(out.layout()), List.of(in), out);
  }

  /** As {@link #of}, and then draws an {@link OverlayLayer} over the whole picture. */
  public static BiFunction<Frame, Frame, Work> underLayer(UnaryOperator<PipelineBuilder> steps) {
    return (in, out) -> {
      Frame layer = OverlayLayer.covering(out);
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
