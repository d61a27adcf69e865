package dev.softvsp.bench;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * One job, done by us and by each peer.
 *
 * @param ours prepares our work for an input and an output frame, outside the timing
 * @param outputFrames how many frames one input frame gives
 * @param layered whether a {@link Layer} is read too
 */
record Case(
    String name,
    FrameLayout input,
    FrameLayout output,
    BiFunction<Frame, Frame, Work> ours,
    int outputFrames,
    boolean layered,
    List<Peer> peers) {

  /** Returns a job that one pipeline does. */
  static Case of(
      String name,
      FrameLayout input,
      UnaryOperator<PipelineBuilder> steps,
      FrameLayout output,
      Peer... peers) {
    return new Case(name, input, output, PipelineWork.of(steps), 1, false, List.of(peers));
  }

  /** Returns a job that one pipeline does, whose last step is to blend a full layer. */
  static Case layered(
      String name,
      FrameLayout input,
      UnaryOperator<PipelineBuilder> steps,
      FrameLayout output,
      Peer... peers) {
    return new Case(name, input, output, PipelineWork.underLayer(steps), 1, true, List.of(peers));
  }

  /** Returns our work on new frames in native memory. */
  Work oursOn(Content content) {
    return ours.apply(content.frame(input, Memory.NATIVE), Memory.NATIVE.allocate(output));
  }

  /** Returns a copy that reads and writes as many bytes in all as the case does. */
  Work copy() {
    long bytes = (input.byteSize() + (outputFrames + (layered ? 1 : 0)) * output.byteSize()) / 2;
    // Pages that were never written would all be read from one page of zeros.
    MemorySegment from = Memory.NATIVE.allocate(bytes).fill((byte) 1);
    MemorySegment to = Memory.NATIVE.allocate(bytes);
    return () -> to.copyFrom(from);
  }
}
