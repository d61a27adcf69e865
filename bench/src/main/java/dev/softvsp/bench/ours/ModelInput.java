package dev.softvsp.bench.ours;

import dev.softvsp.Pipeline;
import dev.softvsp.TensorPipeline;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.ScaleFilter;
import java.lang.foreign.ValueLayout;
import java.nio.FloatBuffer;
import java.time.Duration;

/** Our side of turning a frame into a model's input. The output frame shows the floats as bytes. */
public record ModelInput(TensorPipeline tensor, Frame in, FloatBuffer values, Frame out)
    implements Work {
  public static Work ours(Frame in, Frame out) {
    TensorPipeline tensor =
        Pipeline.from(in.layout())
            .scale(out.layout().width(), out.layout().height(), ScaleFilter.BILINEAR)
            .toTensor(PixelFormat.RGB_PLANAR);
    return new ModelInput(tensor, in, FloatBuffer.allocate(tensor.size()), out);
  }

  public static void write(FloatBuffer values, Frame out) {
    for (int i = 0; i < values.limit(); i++) {
      MemoryKind.of(out).set(ValueLayout.JAVA_BYTE, i, (byte) Math.round(255 * values.get(i)));
    }
  }

  @Override
  public void run() {
    tensor.run(in, values);
  }

  @Override
  public void warmUp() {
    try {
      tensor.warmUp(Duration.ofMinutes(1));
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void publish() {
    write(values, out);
  }

  @Override
  public Work withThreads(int count) {
    return new ModelInput(tensor.withThreads(count), in, values, out);
  }
}
