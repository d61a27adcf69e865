package dev.softvsp.bench.jobs;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.manager.Client;
import dev.softvsp.manager.Engine;
import dev.softvsp.manager.Manager;
import dev.softvsp.manager.Mode;
import dev.softvsp.manager.Priority;
import java.util.Locale;
import picocli.CommandLine.Command;

/** Times a tiny job run directly and through the manager, in turns. */
@Command(name = "manager", description = "Prints what the manager adds to a job in process.")
public final class ManagerLatency implements Runnable {
  private static final int JOBS = 50_000;
  private static final int LIMIT_MICROSECONDS = 50;

  @Override
  public void run() {
    Frame in = Frame.allocate(FrameLayout.of(PixelFormat.NV12, 16, 16));
    Pipeline pipeline = Pipeline.from(in.layout()).to(PixelFormat.BGRA);
    Frame out = Frame.allocate(pipeline.output());
    long[] direct = new long[JOBS];
    long[] managed = new long[JOBS];
    try (Manager manager = Manager.create();
        Client client = manager.open(Engine.VSP, Mode.MUTUAL)) {
      // The first half warms up, and is overwritten.
      for (int i = 0; i < 2 * JOBS; i++) {
        long start = System.nanoTime();
        pipeline.run(in, out);
        long middle = System.nanoTime();
        client.submit(pipeline.job(in, out), Priority.STANDARD).join();
        direct[i % JOBS] = middle - start;
        managed[i % JOBS] = System.nanoTime() - middle;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "Medians of %d jobs: %.1f us directly, %.1f us from submit to join. The manager adds %.1f"
            + " us; the limit is %d.%n",
        JOBS,
        Latencies.medianMicros(direct),
        Latencies.medianMicros(managed),
        Latencies.medianMicros(managed) - Latencies.medianMicros(direct),
        LIMIT_MICROSECONDS);
  }
}
