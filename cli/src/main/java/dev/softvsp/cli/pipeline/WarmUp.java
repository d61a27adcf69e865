package dev.softvsp.cli.pipeline;

import dev.softvsp.frame.FrameLayout;
import java.time.Duration;
import java.util.OptionalLong;

/**
 * Pauses a long run until its vector kernels are compiled. Scalar frames are so slow that they gain
 * less than they cost the compiler in processor time.
 */
public final class WarmUp {
  /** A hundred frames of 1080p repay the pause whatever is done to them. */
  private static final double PIXELS_WORTH_IT = 2e8;

  /** About what the pause takes. */
  private static final double NANOS_WORTH_IT = 6e8;

  /** A pipe that has lasted this long is taken to go on for long enough. */
  private static final long PIPE_NANOS_WORTH_IT = 60_000_000;

  /** The first frames are slow, since even the scalar kernels are cold. */
  private static final int UNTYPICAL_FRAMES = 2;

  /** What is not ready by then is finished in the background. */
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(3);

  private final OptionalLong expected;
  private long frames;
  private long nanos;
  private boolean done;

  /** Starts a run of so many frames, if that is known. */
  public WarmUp(OptionalLong expected) {
    this.expected = expected;
  }

  /** Notes the time that a frame took. */
  public void worked(long frameNanos) {
    nanos += ++frames > UNTYPICAL_FRAMES ? frameNanos : 0;
  }

  /** Waits for a warm-up if the run has just turned out to be long, and returns whether it did. */
  public boolean before(FrameLayout next, Runnable warmUp) {
    if (done || !isWorthIt(next)) {
      return false;
    }
    done = true;
    try {
      Thread.ofPlatform().daemon().name("softvsp-warm-up").start(warmUp).join(LONGEST_PAUSE);
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    }
    return true;
  }

  private boolean isWorthIt(FrameLayout next) {
    if (expected.isEmpty()) {
      return frames > UNTYPICAL_FRAMES && nanos > PIPE_NANOS_WORTH_IT;
    }
    double left = (double) expected.getAsLong() - frames;
    return left * next.width() * next.height() > PIXELS_WORTH_IT
        || (frames > UNTYPICAL_FRAMES
            && left * nanos / (frames - UNTYPICAL_FRAMES) > NANOS_WORTH_IT);
  }
}
