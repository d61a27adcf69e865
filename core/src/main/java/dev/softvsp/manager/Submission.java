package dev.softvsp.manager;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * Follows one accepted job, which completes exactly once: with its result, with what it threw, or
 * as cancelled.
 *
 * <p>Once it is done, the job's frames are free. So {@link #cancel}, {@link #complete}, {@link
 * #orTimeout} and the like withdraw a waiting job, and have no effect on a running one. To stop
 * waiting for a running job, use {@code get} with a timeout.
 *
 * @param <R> the job's result
 */
public final class Submission<R> extends CompletableFuture<R> {
  private final Scheduler scheduler;
  private final JobEntry<R> entry;

  Submission(Scheduler scheduler, JobEntry<R> entry) {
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
    return withdraw(this::markCancelled) || isCancelled();
  }

  @Override
  public boolean complete(R value) {
    return withdraw(() -> succeed(value));
  }

  @Override
  public boolean completeExceptionally(Throwable failure) {
    Objects.requireNonNull(failure, "failure");
    return withdraw(() -> fail(failure));
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The supplier's outcome is passed on to this.
  public CompletableFuture<R> completeAsync(Supplier<? extends R> supplier, Executor executor) {
    supplyAsync(supplier, executor)
        .handle(
            (value, failure) -> failure == null ? complete(value) : completeExceptionally(failure));
    return this;
  }

  @Override
  public void obtrudeValue(R value) {
    if (!complete(value) && isDone()) {
      super.obtrudeValue(value);
    }
  }

  @Override
  public void obtrudeException(Throwable failure) {
    if (!completeExceptionally(failure) && isDone()) {
      super.obtrudeException(failure);
    }
  }

  /** Completes this future at once if the job is waiting. Its callback may run later. */
  private boolean withdraw(Runnable outcome) {
    boolean withdrawn = scheduler.withdraw(entry, outcome);
    if (withdrawn) {
      outcome.run();
    }
    return withdrawn;
  }

  void succeed(R value) {
    super.complete(value);
  }

  void fail(Throwable failure) {
    super.completeExceptionally(failure);
  }

  void markCancelled() {
    super.cancel(false);
  }
}
