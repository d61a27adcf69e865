package dev.softvsp;

import dev.softvsp.engine.blend.Composite;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.pack.ToFloats;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/**
 * Turns frames into a model's input: normalised floats, as ONNX Runtime and DJL take them. Get one
 * from {@link PipelineBuilder#toTensor}. Like a {@link Pipeline}, it is immutable and may run on
 * any thread.
 *
 * {@snippet :
 * TensorPipeline input = Pipeline.from(camera.layout()).fit(640, 640, Fit.PAD).toTensor(PixelFormat.RGB_PLANAR);
 * float[] values = input.run(camera);
 * }
 */
public final class TensorPipeline {
  private static final List<PixelFormat> FORMATS =
      List.of(
          PixelFormat.RGB_PLANAR,
          PixelFormat.BGR_PLANAR,
          PixelFormat.RGB,
          PixelFormat.BGR,
          PixelFormat.GREY);
  private static final int MAX_SIDE = FrameLayout.MAX_DIMENSION / Float.BYTES;

  /** Writes the floats, treating them as a frame of bytes that is four times as wide. */
  private final Pipeline floats;

  private final long[] shape;

  private TensorPipeline(Pipeline floats, long[] shape) {
    this.floats = floats;
    this.shape = shape;
  }

  static TensorPipeline of(
      Resources resources,
      Composite picture,
      FrameLayout layout,
      double[] means,
      double[] deviations) {
    FrameLayout pixels = layout.withColorSpace(layout.colorSpace().withFullRange(true));
    int width = pixels.width();
    int height = pixels.height();
    if (Math.max(width, height) > MAX_SIDE) {
      throw new IllegalArgumentException(
          "the tensor is " + width + "x" + height + "; each side must be at most " + MAX_SIDE);
    }
    List<Line> planes =
        ToFloats.planes(picture.closestTo(pixels.format().family()), pixels, means, deviations);
    int interleaved = means.length / planes.size();
    FrameLayout bytes = pixels.withSize(Float.BYTES * width, height);
    return new TensorPipeline(
        new Pipeline(new PlanRunner(resources, planes), bytes, 1),
        interleaved == 1
            ? new long[] {1, planes.size(), height, width}
            : new long[] {1, height, width, interleaved});
  }

  /** Returns how many channels a tensor of a format has. */
  static int channels(PixelFormat format) {
    if (!FORMATS.contains(format)) {
      throw new IllegalArgumentException(
          "a tensor cannot be " + format + "; its format is one of " + FORMATS);
    }
    return format == PixelFormat.GREY ? 1 : 3;
  }

  static void requireNormalization(PixelFormat format, double[] means, double[] deviations) {
    int channels = channels(format);
    if (means.length != channels
        || deviations.length != channels
        || !Arrays.stream(means).allMatch(Double::isFinite)
        || !Arrays.stream(deviations).allMatch(value -> Double.isFinite(value) && value > 0)) {
      throw new IllegalArgumentException(
          format
              + " takes "
              + channels
              + " finite mean(s) and as many positive deviations, but got "
              + Arrays.toString(means)
              + " and "
              + Arrays.toString(deviations));
    }
  }

  /** Returns {1, channels, height, width}, or for RGB and BGR, {1, height, width, 3}. */
  public long[] shape() {
    return shape.clone();
  }

  /** Returns the number of floats that a run writes. */
  public int size() {
    return (int) (floats.output().byteSize() / Float.BYTES);
  }

  /** Returns this pipeline with each run shared among up to {@code count} threads. */
  public TensorPipeline withThreads(int count) {
    return new TensorPipeline(floats.withThreads(count), shape);
  }

  /** Processes one frame into a new array. */
  public float[] run(Frame in) {
    float[] values = new float[size()];
    run(in, FloatBuffer.wrap(values));
    return values;
  }

  /**
   * Processes one frame into a buffer of either byte order, from its position on. The buffer is not
   * moved. To reuse an array, or to fill one picture of a batch, pass {@link FloatBuffer#wrap}.
   *
   * @throws IllegalArgumentException if the frame's format or size is not the pipeline's, or the
   *     buffer is read-only or too small; nothing has then been written
   */
  public Measurements run(Frame in, FloatBuffer out) {
    if (out.remaining() < size()) {
      throw new IllegalArgumentException(
          "the tensor has " + size() + " floats, but the buffer has room for " + out.remaining());
    }
    Frame view = Frame.wrap(floats.output(), MemorySegment.ofBuffer(out));
    if (!ByteOrder.nativeOrder().equals(out.order())) {
      Plane[] swapped =
          view.planes().stream().map(p -> p.withByteSwap(Float.BYTES - 1)).toArray(Plane[]::new);
      view = Frame.wrap(floats.output(), swapped);
    }
    return floats.run(in, view);
  }

  /** As {@link Pipeline#warmUp(Duration)}, for this pipeline. */
  public boolean warmUp(Duration limit) throws InterruptedException {
    return floats.warmUp(limit);
  }
}
