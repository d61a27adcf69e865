package dev.softvsp.bench.peers;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.frame.Frame;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.function.Function;

/**
 * The loop that a user would write in place of a library, between two arrays of its own. Pixels of
 * four bytes are ints, and all others are bytes.
 *
 * @param <I> the input's array type
 * @param <O> the output's array type
 */
public interface HandLoop<I, O> {
  /** The size is the input's. */
  void run(I in, O out, int width, int height);

  static Peer bytesToBytes(HandLoop<byte[], byte[]> loop) {
    return peer(loop, MemoryKind::bytes, MemoryKind::bytes, MemorySegment::ofArray);
  }

  static Peer bytesToInts(HandLoop<byte[], int[]> loop) {
    return peer(loop, MemoryKind::bytes, HandLoop::ints, MemorySegment::ofArray);
  }

  static Peer intsToBytes(HandLoop<int[], byte[]> loop) {
    return peer(loop, HandLoop::ints, MemoryKind::bytes, MemorySegment::ofArray);
  }

  static Peer intsToInts(HandLoop<int[], int[]> loop) {
    return peer(loop, HandLoop::ints, HandLoop::ints, MemorySegment::ofArray);
  }

  private static <I, O> Peer peer(
      HandLoop<I, O> loop,
      Function<Frame, I> copyOfInput,
      Function<Frame, O> copyOfOutput,
      Function<O, MemorySegment> view) {
    return Peer.jvm(
        "a plain loop",
        (in, out) -> {
          I source = copyOfInput.apply(in);
          O target = copyOfOutput.apply(out);
          int width = in.layout().width();
          int height = in.layout().height();
          return Work.of(
              () -> loop.run(source, target, width, height),
              () -> MemoryKind.of(out).copyFrom(view.apply(target)));
        });
  }

  private static int[] ints(Frame frame) {
    return MemoryKind.of(frame).toArray(ValueLayout.JAVA_INT_UNALIGNED);
  }
}
