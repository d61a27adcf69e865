package dev.softvsp.bench;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * One job, done by us and by each peer.
 *
 * @param outputFrames how many frames one input frame gives
 * @param ours prepares our work for an input and an output frame, outside the timing
 */
record Case(
    String name,
    FrameLayout input,
    FrameLayout output,
    int outputFrames,
    BiFunction<Frame, Frame, Work> ours,
    List<Peer> peers) {

  /** A job that one pipeline does. */
  Case(
      String name,
      FrameLayout input,
      UnaryOperator<PipelineBuilder> operations,
      FrameLayout output,
      List<Peer> peers) {
    this(
        name,
        input,
        output,
        1,
        (in, out) -> new Run(operations.apply(Pipeline.from(input)).to(output), in, out),
        peers);
  }

  private record Run(Pipeline pipeline, Frame in, Frame out) implements Work {
    @Override
    public void run() {
      pipeline.run(in, out);
    }

    @Override
    public void warmUp() {
      pipeline.warmUp();
    }
  }
}
