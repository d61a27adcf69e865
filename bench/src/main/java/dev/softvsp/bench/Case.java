package dev.softvsp.bench;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.FrameLayout;
import java.util.List;
import java.util.function.UnaryOperator;

/** One job, done by a pipeline and by each peer. */
record Case(
    String name,
    FrameLayout input,
    UnaryOperator<PipelineBuilder> operations,
    FrameLayout output,
    List<Peer> peers) {

  Pipeline pipeline() {
    return operations.apply(Pipeline.from(input)).to(output);
  }
}
