package dev.softvsp.manager;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An accepted job. The scheduler's lock guards the mutable state. */
final class JobEntry<R> {
  final ClientState client;
  final Job<R> job;
  final Priority priority;
  final long id;
  final Submission<R> submission;
  volatile @Nullable Channel channel;

  /** The thread that does its work, once that has begun. */
  volatile @Nullable Thread worker;

  /** If set, completes the submission in place of the work's result, as after a cancellation. */
  volatile @Nullable Runnable outcomeOverride;

  private final Consumer<? super Submission<R>> callback;
  private @Nullable R result;
  private @Nullable Throwable failure;

  JobEntry(
      Scheduler scheduler,
      ClientState client,
      Job<R> job,
      Priority priority,
      long id,
      Consumer<? super Submission<R>> callback) {
    this.client = client;
    this.job = job;
    this.priority = priority;
    this.id = id;
    this.callback = callback;
    submission = new Submission<>(scheduler, this);
  }

  void abandon() {
    outcomeOverride = submission::markCancelled;
  }

  void work() {
    worker = Thread.currentThread();
    try {
      result = job.work().call();
    } catch (Exception | Error e) {
      failure = e;
    }
  }

  /**
   * Completes the submission and calls the callback. This runs client code, so no lock may be held.
   */
  @SuppressWarnings("NullAway") // The work itself may have returned null.
  void complete() {
    Runnable outcome = outcomeOverride;
    if (outcome != null) {
      outcome.run();
    } else if (failure != null) {
      submission.fail(failure);
    } else {
      submission.succeed(result);
    }
    try {
      callback.accept(submission);
    } catch (RuntimeException | Error e) {
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
    }
  }
}
