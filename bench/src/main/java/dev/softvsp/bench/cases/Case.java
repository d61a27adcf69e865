package dev.softvsp.bench.cases;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.ours.PipelineWork;
import dev.softvsp.bench.peers.Peer;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.bench.pictures.OverlayLayer;
import dev.softvsp.bench.pictures.SourcePicture;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * One benchmark: a job that SoftVSP ("ours") and each peer do.
 *
 * @param ours prepares our work for an input and an output frame, outside the timing
 * @param outputFrames how many frames one input frame gives
 * @param layered whether an {@link OverlayLayer} is read too
 */
public record Case(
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
  Work oursOn(SourcePicture content) {
    return ours.apply(content.frame(input, MemoryKind.NATIVE), MemoryKind.NATIVE.allocate(output));
  }

  /**
   * Returns a plain copy of as many bytes as the case reads and writes. No kernel can beat it by
   * much.
   */
  Work copy() {
    long bytes = (input.byteSize() + (outputFrames + (layered ? 1 : 0)) * output.byteSize()) / 2;
    // The source is filled, or the OS would map all of it to one zero page, which stays in cache.
    MemorySegment from = MemoryKind.NATIVE.allocate(bytes).fill((byte) 1);
    MemorySegment to = MemoryKind.NATIVE.allocate(bytes);
    return () -> to.copyFrom(from);
  }
}
