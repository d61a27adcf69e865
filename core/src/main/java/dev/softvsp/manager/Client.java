package dev.softvsp.manager;

import java.util.Objects;
import java.util.function.Consumer;

/**
 * Submits jobs to a {@link Manager}. Any thread may use it.
 *
 * <p>Its jobs complete one at a time, in the order in which they finish. Code that a completion
 * runs may block or throw without harming other clients, but must not wait for a later job of this
 * one. Video processor (VSP) jobs may run side by side; de-interlacer (FDP) jobs run one at a time,
 * in the order of submission.
 */
public final class Client implements AutoCloseable {
  private final Scheduler scheduler;
  private final ClientState clientState;

  Client(Scheduler scheduler, ClientState clientState) {
    this.scheduler = scheduler;
    this.clientState = clientState;
  }

  /**
   * Submits a job. Its frames are in use until it completes.
   *
   * @throws RefusedException if it is not accepted
   */
  public <R> Submission<R> submit(Job<R> job, Priority priority) {
    return submit(job, priority, _ -> {});
  }

  /**
   * Submits a job, with a callback that is given the completed submission. Unlike a stage added to
   * the future afterwards, it never runs on the submitting thread. What it throws goes to the
   * thread's handler of uncaught exceptions.
   *
   * @throws RefusedException if the job is not accepted
   */
  public <R> Submission<R> submit(
      Job<R> job, Priority priority, Consumer<? super Submission<R>> callback) {
    Objects.requireNonNull(priority, "priority");
    return scheduler.submit(
        clientState, job, priority, Objects.requireNonNull(callback, "callback"));
  }

  /**
   * Submits a job, first waiting for room in the table, or in occupy mode for the channel.
   *
   * @throws RefusedException if it is not accepted for another reason
   */
  public <R> Submission<R> submitWhenRoom(Job<R> job, Priority priority)
      throws InterruptedException {
    return scheduler.submitWhenRoom(clientState, job, Objects.requireNonNull(priority, "priority"));
  }

  /**
   * Cancels the job of any client in {@link Mode#MUTUAL} mode if it is waiting, and returns the
   * state that it was in.
   */
  public JobState cancel(long id) {
    return scheduler.state(id, true);
  }

  /** Returns the state of the job of any client in {@link Mode#MUTUAL} mode. */
  public JobState state(long id) {
    return scheduler.state(id, false);
  }

  /** Returns whether every channel of this client is running a job, whoever submitted it. */
  public boolean isBusy() {
    return scheduler.isBusy(clientState);
  }

  /**
   * Abandons this client's jobs, which complete as cancelled. Returns once those that were running
   * have stopped.
   */
  public void abort() {
    scheduler.abort(clientState);
  }

  /**
   * Cancels the waiting jobs and gives up any claim. Returns once the running jobs have finished,
   * so that no frame is in use, and every completion has been delivered. A callback or job that
   * calls this waits neither for itself nor for another that is closing too.
   */
  @Override
  public void close() {
    scheduler.close(clientState);
  }
}
