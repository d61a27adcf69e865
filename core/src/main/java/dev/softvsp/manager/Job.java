package dev.softvsp.manager;

import java.util.Objects;
import java.util.concurrent.Callable;

/**
 * Holds work for a manager to schedule. Pipelines and de-interlacers make their own jobs.
 *
 * @param <R> what the work gives
 */
public final class Job<R> {
  private final Engine engine;
  private final Abilities needs;
  private final Callable<R> work;

  private Job(Engine engine, Abilities needs, Callable<R> work) {
    this.engine = Objects.requireNonNull(engine, "engine");
    this.needs = Objects.requireNonNull(needs, "needs");
    this.work = Objects.requireNonNull(work, "work");
  }

  /** Returns a job that calls {@code work} each time that it is submitted and reaches a channel. */
  public static <R> Job<R> of(Engine engine, Abilities needs, Callable<R> work) {
    return new Job<>(engine, needs, work);
  }

  /** Returns the kind of channel that the job runs on. */
  public Engine engine() {
    return engine;
  }

  /** Returns what that channel must have. */
  public Abilities needs() {
    return needs;
  }

  Callable<R> work() {
    return work;
  }
}
