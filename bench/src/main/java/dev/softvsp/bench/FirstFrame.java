package dev.softvsp.bench;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times a library caller's first frames in a fresh JVM, with vectors and with scalar code only. */
final class FirstFrame {
  private static final int SECONDS = 3;

  private FirstFrame() {}

  static boolean print(Settings settings) throws IOException, InterruptedException {
    var table =
        new Table(
            "A library caller's start",
            "Kernels",
            "Building",
            "First frame",
            "Slowest later frame",
            "Frame after " + SECONDS + " s");
    int runs = settings.harness() == Harness.QUICK ? 1 : 3;
    for (String kernels : List.of("auto", "scalar")) {
      if (settings.wants(kernels)) {
        var results = new ArrayList<double[]>();
        for (int run = 0; run < runs; run++) {
          results.add(inFreshJvm(kernels));
        }
        Stream<String> medians =
            IntStream.range(0, results.getFirst().length)
                .mapToObj(column -> Rounds.Spread.of(results.stream().mapToDouble(r -> r[column])))
                .map(spread -> Table.milliseconds(spread.median()));
        table.row(Stream.concat(Stream.of(kernels), medians).toArray());
      }
    }
    return table.end(
        """
        1080p NV12 to 720p BGRA with the default filters, in byte arrays. Medians of %d fresh JVM(s).
        A first frame that waited for vector code would take longer under auto, the default.
        """
            .formatted(runs));
  }

  private static double[] inFreshJvm(String kernels) throws IOException, InterruptedException {
    List<String> command =
        Jvm.command(List.of("-Dsoftvsp.kernels=" + kernels), FirstFrame.class, List.of());
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (var output = process.inputReader()) {
      double[] times = output.lines().mapToDouble(Double::parseDouble).toArray();
      Jvm.requireSuccess(process, command);
      return times;
    }
  }

  /** Prints the figures of one row, in milliseconds. */
  static void main() {
    long start = System.nanoTime();
    FrameLayout layout = FrameLayout.of(PixelFormat.NV12, 1920, 1080);
    Pipeline pipeline = Pipeline.from(layout).scale(1280, 720).to(PixelFormat.BGRA);
    double building = (System.nanoTime() - start) / 1e6;
    byte[] noise = new byte[Math.toIntExact(layout.byteSize())];
    new Random(1).nextBytes(noise);
    Frame in = Frame.wrap(layout, noise);
    Frame out = Frame.allocate(pipeline.output());
    double first = time(pipeline, in, out);
    double slowest = 0;
    while (System.nanoTime() - start < SECONDS * 1_000_000_000L) {
      slowest = Math.max(slowest, time(pipeline, in, out));
    }
    DoubleStream.of(building, first, slowest, time(pipeline, in, out)).forEach(System.out::println);
  }

  private static double time(Pipeline pipeline, Frame in, Frame out) {
    long start = System.nanoTime();
    pipeline.run(in, out);
    return (System.nanoTime() - start) / 1e6;
  }
}
