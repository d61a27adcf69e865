package dev.softvsp.bench.startup;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/**
 * Runs the README's example as a camera's caller would, in a JVM of its own. Until the last frame,
 * it uses no lambda or stream, so that the JVM is as cold as such a caller's may be.
 */
final class PacedExample {
  static final int FRAMES_A_SECOND = 30;
  static final int SECONDS = 8;

  private PacedExample() {}

  /** Prints each frame's start and end, in nanoseconds since the example's first line. */
  static void main() throws InterruptedException {
    byte[] bytes = new byte[1920 * 1080 * 3 / 2];
    new Random(1).nextBytes(bytes);
    long[] starts = new long[SECONDS * FRAMES_A_SECOND + 1];
    long[] ends = new long[starts.length];
    long period = TimeUnit.SECONDS.toNanos(1) / FRAMES_A_SECOND;

    long origin = System.nanoTime();
    Frame camera = Frame.wrap(PixelFormat.NV12, 1920, 1080, bytes);
    Pipeline preview = Pipeline.from(camera.layout()).scale(1280, 720).to(PixelFormat.BGRA);
    Frame screen = Frame.allocate(preview.output());
    int frames = 0;
    long due = System.nanoTime() - origin;
    while (due < TimeUnit.SECONDS.toNanos(SECONDS)) {
      TimeUnit.NANOSECONDS.sleep(due - (System.nanoTime() - origin));
      starts[frames] = System.nanoTime() - origin;
      preview.run(camera, screen);
      ends[frames] = System.nanoTime() - origin;
      // A late frame delays the next; no burst catches up, as a camera would drop those frames.
      due = Math.max(due + period, ends[frames]);
      frames++;
    }

    for (int frame = 0; frame < frames; frame++) {
      System.out.println(starts[frame] + " " + ends[frame]);
    }
  }
}
