package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.engine.run.Kernels;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Convention;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Makes small frames for tests, and reads them back. */
public final class Frames {
  private Frames() {}

  public static Frame of(FrameLayout layout, int... bytes) {
    assertThat((long) bytes.length).isEqualTo(layout.byteSize());
    byte[] memory = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      memory[i] = (byte) bytes[i];
    }
    return Frame.wrap(layout, memory);
  }

  public static Frame of(PixelFormat format, int width, int height, int... bytes) {
    return of(FrameLayout.of(format, width, height), bytes);
  }

  public static Frame noise(FrameLayout layout, long seed) {
    byte[] memory = new byte[(int) layout.byteSize()];
    new Random(seed).nextBytes(memory);
    return Frame.wrap(layout, memory);
  }

  public static Frame noise(PixelFormat format, int width, int height) {
    return noise(FrameLayout.of(format, width, height), 1);
  }

  public static Frame grey(int width, int height, IntBinaryOperator sample) {
    int[] bytes = new int[width * height];
    Arrays.setAll(bytes, i -> sample.applyAsInt(i % width, i / width));
    return of(PixelFormat.GREY, width, height, bytes);
  }

  /** A frame in which a few bytes repeat. */
  public static Frame flat(FrameLayout layout, int... pixel) {
    int[] bytes = new int[(int) layout.byteSize()];
    Arrays.setAll(bytes, i -> pixel[i % pixel.length]);
    return of(layout, bytes);
  }

  /** The memory of a frame without padding, unsigned. */
  public static int[] bytes(Frame frame) {
    byte[] memory = frame.planes().getFirst().memory().toArray(ValueLayout.JAVA_BYTE);
    int[] bytes = new int[memory.length];
    Arrays.setAll(bytes, i -> memory[i] & 0xFF);
    return bytes;
  }

  public static Frame run(Pipeline pipeline, Frame in) {
    Frame out = Frame.allocate(pipeline.output());
    pipeline.run(in, out);
    return out;
  }

  public static Frame convert(Frame in, PixelFormat format) {
    return run(Pipeline.from(in.layout()).to(format), in);
  }

  public static int[] hardware(Frame in, PixelFormat format) {
    return bytes(run(Pipeline.from(in.layout(), Convention.HARDWARE).to(format), in));
  }

  /** Applies operations under the default convention, keeping the format. */
  public static int[] apply(Frame in, UnaryOperator<PipelineBuilder> operations) {
    return bytes(run(operations.apply(Pipeline.from(in.layout())).to(in.layout().format()), in));
  }

  public static int worstError(int[] actual, int[] expected) {
    assertThat(actual).hasSameSizeAs(expected);
    return IntStream.range(0, actual.length)
        .map(i -> Math.abs(actual[i] - expected[i]))
        .max()
        .orElseThrow();
  }

  public static double psnr(int[] actual, int[] expected) {
    assertThat(actual).hasSameSizeAs(expected);
    double squares =
        IntStream.range(0, actual.length)
            .mapToDouble(i -> Math.pow(actual[i] - expected[i], 2))
            .sum();
    return 10 * Math.log10(255.0 * 255 * actual.length / squares);
  }

  public static void useScalar(Pipeline pipeline) {
    Kernels.useScalar(pipeline.plan());
  }

  public static void useVector(Pipeline pipeline) {
    Kernels.useVector(pipeline.plan());
  }
}
