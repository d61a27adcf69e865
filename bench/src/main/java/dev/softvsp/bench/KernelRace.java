package dev.softvsp.bench;

import static dev.softvsp.frame.PixelFormat.BGRA;
import static dev.softvsp.frame.PixelFormat.NV12;
import static dev.softvsp.frame.PixelFormat.RGB;

import dev.softvsp.ColorCube;
import dev.softvsp.Fields;
import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.Stages;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.vector.VectorKernels;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.histogram.ChannelProbe;
import dev.softvsp.histogram.HistogramMode;
import dev.softvsp.ops.Blend;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.Development;
import dev.softvsp.ops.Dither;
import dev.softvsp.ops.Parity;
import dev.softvsp.ops.RasterOp;
import dev.softvsp.ops.Rotation;
import dev.softvsp.ops.Sharpness;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Times each kernel's two forms on rows that are already in cache. */
@Command(name = "kernels", description = "Times every vector kernel beside its scalar twin.")
final class KernelRace implements Runnable {
  private static final long NANOS_PER_SIDE = 150_000_000;
  private static final int CALLS = 32;

  @Parameters(
      arity = "0..1",
      paramLabel = "REGEX",
      description = "Time only the kernels with this name.")
  private String wanted = ".*";

  @Override
  public void run() {
    System.out.printf(
        "| Kernel, %d-bit vectors | Scalar | Vector | Speed-up | Used |%n|---|--:|--:|--:|---|%n",
        VectorKernels.bits());
    Set<Class<?>> seen = new HashSet<>();
    for (Pipeline pipeline : pipelines()) {
      for (Stage.Compute stage : Stages.of(pipeline)) {
        String name = stage.kernel().getClass().getSimpleName();
        Kernel vector = VectorKernels.twinOf(stage.kernel());
        if (vector.getClass() != stage.kernel().getClass()
            && name.matches(wanted)
            && seen.add(stage.kernel().getClass())) {
          pipeline.warmUp();
          boolean used =
              pipeline
                  .explain()
                  .lines()
                  .anyMatch(line -> line.matches(".* " + name + " .* vector\\b.*"));
          Rows rows = Rows.madeUpFor(stage, new Random(1));
          print(
              name,
              millis(stage.kernel(), rows, stage.height()),
              millis(vector, rows, stage.height()),
              used);
        }
      }
    }
    if (!"Counting".matches(wanted)) {
      return;
    }
    Rows rows =
        new Rows(new byte[Counting.WIDTH + Rows.SLACK], new int[0], new int[0], new float[0]);
    new Random(1).nextBytes(rows.memory());
    Counting counting = new Counting();
    print(
        "Counting",
        millis(counting::scalar, rows, 1080),
        millis(counting::vector, rows, 1080),
        false);
  }

  private static void print(String name, double scalar, double vector, boolean used) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f ms | %.2f ms | %.1f | %s |%n",
        name,
        scalar,
        vector,
        scalar / vector,
        used ? "vector" : "scalar");
  }

  /** The best time for a frame's worth of rows, once that has stopped improving. */
  private static double millis(Kernel kernel, Rows rows, int height) {
    long best = Long.MAX_VALUE;
    long deadline = 0;
    for (int laps = 0; laps < 500 || System.nanoTime() < deadline; laps++) {
      long start = System.nanoTime();
      for (int call = 0; call < CALLS; call++) {
        kernel.run(rows, call % height);
      }
      long took = System.nanoTime() - start;
      deadline = took < 0.9 * best ? start + NANOS_PER_SIDE : deadline;
      best = Math.min(best, took);
    }
    return best / 1e6 / CALLS * height;
  }

  private static PipelineBuilder from(PixelFormat format) {
    return Pipeline.from(FrameLayout.of(format, 1920, 1080));
  }

  private static List<Pipeline> pipelines() {
    FrameLayout premultiplied = FrameLayout.of(BGRA, 1920, 1080).withPremultiplied(true);
    Blend xor = new Blend.Raster(RasterOp.XOR, RasterOp.NOP);
    return List.of(
        from(NV12).chromaFilter(ChromaFilter.NEAREST).to(BGRA),
        from(NV12).chromaFilter(ChromaFilter.NEAREST).to(RGB),
        from(NV12).to(BGRA),
        Pipeline.fromRaw(FrameLayout.of(PixelFormat.BGGR_COMP1, 4608, 2592)).to(RawCoding.BITS_12),
        Pipeline.fromRaw(FrameLayout.of(PixelFormat.BGGR_10P, 4608, 2592))
            .develop(Development.NEUTRAL)
            .to(RGB),
        Fields.adapt(
                from(NV12), Parity.TOP, from(NV12), from(NV12), null, new CombDetector(1, 9, 64))
            .to(NV12),
        from(BGRA).to(NV12),
        from(RGB).to(PixelFormat.NV24),
        from(PixelFormat.I444).to(PixelFormat.I420),
        from(BGRA).scale(1280, 720).to(BGRA),
        from(BGRA).flipHorizontal().rotate(Rotation.CLOCKWISE_90).to(BGRA),
        from(RGB).dither(Dither.ORDERED, PixelFormat.RGB565).to(PixelFormat.RGB565),
        from(RGB)
            .measure(ChannelProbe.of(HistogramMode.MAX_RGB_64))
            .convert(ColorFamily.HSV)
            .to(RGB),
        from(RGB).lookup(ColorCube.ofWords(ColorFamily.RGB, new int[17 * 17 * 17])).to(RGB),
        from(NV12).sharpen(Sharpness.sharpen(8)).to(NV12),
        from(BGRA)
            .multiply(200, true, 255)
            .overlay(from(BGRA), 0, 0)
            .blend(from(BGRA), 0, 0, xor)
            .to(premultiplied),
        Pipeline.from(premultiplied).overlay(Pipeline.from(premultiplied), 0, 0).to(BGRA));
  }
}
