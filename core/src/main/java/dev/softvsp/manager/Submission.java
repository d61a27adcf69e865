package dev.softvsp.manager;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Follows one accepted job, which completes exactly once: with its result, with what it threw, or
 * as cancelled.
 *
 * @param <R> the job's result
 */
public final class Submission<R> extends CompletableFuture<R> {
  private final Scheduler scheduler;
  private final Entry<R> entry;

  Submission(Scheduler scheduler, Entry<R> entry) {
    this.scheduler = scheduler;
    this.entry = entry;
  }

  /** Returns the number by which any mutual client can cancel the job; 0 in occupy mode. */
  public long id() {
    return entry.id;
  }

  /** Returns the channel that the job has been given, if it has started. */
  public Optional<Channel> channel() {
    return Optional.ofNullable(entry.channel);
  }

  /** Cancels the job if it is still waiting. A running job is never interrupted. */
  @Override
  public boolean cancel(boolean mayInterruptIfRunning) {
    return scheduler.withdraw(entry) ? markCancelled() : isCancelled();
  }

  boolean markCancelled() {
    return super.cancel(false);
  }
}
