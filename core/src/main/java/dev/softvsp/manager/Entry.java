package dev.softvsp.manager;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An accepted job. The scheduler's lock guards what changes. */
final class Entry<R> {
  final Seat seat;
  final Job<R> job;
  final Priority priority;
  final long id;
  final Submission<R> submission;
  volatile @Nullable Channel channel;

  /** The thread that does its work, once that has begun. */
  volatile @Nullable Thread worker;

  /** What completes the submission in place of the work's result, if that is thrown away. */
  volatile @Nullable Runnable overriding;

  private final Consumer<? super Submission<R>> callback;
  private @Nullable R result;
  private @Nullable Throwable failure;

  Entry(
      Scheduler scheduler,
      Seat seat,
      Job<R> job,
      Priority priority,
      long id,
      Consumer<? super Submission<R>> callback) {
    this.seat = seat;
    this.job = job;
    this.priority = priority;
    this.id = id;
    this.callback = callback;
    submission = new Submission<>(scheduler, this);
  }

  void abandon() {
    overriding = submission::markCancelled;
  }

  void work() {
    worker = Thread.currentThread();
    try {
      result = job.work().call();
    } catch (Exception | Error e) {
      failure = e;
    }
  }

  /** Tells the client. This runs its code, so no lock may be held. */
  @SuppressWarnings("NullAway") // The work itself may have returned null.
  void complete() {
    Runnable outcome = overriding;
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
