package dev.softvsp.manager;

import dev.softvsp.manager.RefusedException.Reason;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes every decision under one lock, and runs no client code under it.
 *
 * <p>Threads belong to no channel. The one that ran a job frees the channel, hands any further jobs
 * to others, and then delivers the completion itself. That saves a hand-over, and a callback that
 * blocks holds up nothing but its own client's later callbacks.
 */
final class Scheduler {
  private final Executor threads;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition roomFreed = lock.newCondition();
  private final Condition jobSettled = lock.newCondition();
  private final ChannelPool channels;
  private final JobTable table = new JobTable();
  private final Set<ClientState> clients = new HashSet<>();

  /**
   * Clients with completions for which no thread could be started. The next thread to finish {@link
   * #lockedThenDeliver} delivers them.
   */
  private final Queue<ClientState> awaitingDeliveryThread = new ConcurrentLinkedQueue<>();

  private boolean closed;

  Scheduler(List<Channel> channels, Executor threads) {
    this.threads = threads;
    this.channels = new ChannelPool(channels);
  }

  private <T extends @Nullable Object> T locked(Supplier<T> action) {
    lock.lock();
    try {
      return action.get();
    } finally {
      lock.unlock();
    }
  }

  /**
   * As {@link #locked}, for an action that may end jobs. Afterwards, outside the lock, it delivers
   * the completions that got no thread.
   */
  private <T> T lockedThenDeliver(Supplier<T> action) {
    T result = locked(action);
    for (ClientState client = awaitingDeliveryThread.poll();
        client != null;
        client = awaitingDeliveryThread.poll()) {
      deliver(client);
    }
    return result;
  }

  ClientState open(Engine engine, Mode mode, IntPredicate wanted) {
    return locked(
        () -> {
          if (closed) {
            throw new RefusedException(Reason.CLOSED, "the manager is closed");
          }
          ClientState client = channels.register(engine, mode, wanted);
          clients.add(client);
          return client;
        });
  }

  <R> Submission<R> submit(
      ClientState client, Job<R> job, Priority priority, Consumer<? super Submission<R>> callback) {
    return locked(
        () -> {
          if (!hasRoom(client, job)) {
            throw client.mode == Mode.MUTUAL
                ? new RefusedException(
                    Reason.TABLE_FULL, "the table is full, with " + JobTable.SLOTS + " jobs")
                : new RefusedException(
                    Reason.BUSY, client.channels.getFirst().name() + " is running a job");
          }
          long id = client.mode == Mode.MUTUAL ? table.nextId() : 0;
          JobEntry<R> entry = new JobEntry<>(this, client, job, priority, id, callback);
          client.unfinished.add(entry);
          if (client.mode == Mode.MUTUAL) {
            table.add(entry);
          }
          try {
            // Every other waiting job that could start already has, so only this one is tried.
            if (start(entry)) {
              table.waiting().remove(entry);
            }
          } catch (OutOfMemoryError e) {
            table.waiting().remove(entry);
            forget(entry);
            throw e;
          }
          return entry.submission;
        });
  }

  <R> Submission<R> submitWhenRoom(ClientState client, Job<R> job, Priority priority)
      throws InterruptedException {
    lock.lockInterruptibly();
    try {
      while (!hasRoom(client, job)) {
        roomFreed.await();
      }
      return submit(client, job, priority, _ -> {});
    } finally {
      lock.unlock();
    }
  }

  /** Throws if the job is refused for any other reason than a lack of room. */
  private boolean hasRoom(ClientState client, Job<?> job) {
    if (client.closed) {
      throw new RefusedException(Reason.CLOSED, "the client is closed");
    }
    channels.requireCapableChannel(client, job);
    return client.mode == Mode.MUTUAL ? !table.isFull() : !channels.areAllBusy(client);
  }

  private void startWaitingJobs() {
    for (Iterator<JobEntry<?>> waiting = table.waiting().iterator(); waiting.hasNext(); ) {
      JobEntry<?> entry = waiting.next();
      try {
        if (start(entry)) {
          waiting.remove();
        }
      } catch (OutOfMemoryError e) {
        waiting.remove();
        endWithoutRunning(entry, () -> entry.submission.fail(e));
        // The same client's next FDP job may have been skipped as out of order, so scan again.
        waiting = table.waiting().iterator();
      }
    }
  }

  /**
   * Starts a job if a channel is free for it. Throws, and changes nothing, if the system allows no
   * more threads.
   */
  private boolean start(JobEntry<?> entry) {
    // A client's FDP jobs run in order, because each field depends on the one before.
    boolean isNextInOrder =
        entry.client.engine != Engine.FDP || entry.equals(entry.client.unfinished.peek());
    Channel channel = isNextInOrder ? channels.take(entry.client, entry.job) : null;
    if (channel == null) {
      return false;
    }
    entry.channel = channel;
    try {
      threads.execute(() -> run(entry, channel));
    } catch (OutOfMemoryError e) {
      entry.channel = null;
      channels.markIdle(channel);
      throw e;
    }
    return true;
  }

  private void run(JobEntry<?> entry, Channel channel) {
    JobThreads.runClientCode(entry::work);
    boolean deliver =
        lockedThenDeliver(
            () -> {
              channels.markIdle(channel);
              boolean idle = finish(entry);
              startWaitingJobs();
              return idle;
            });
    if (deliver) {
      deliver(entry.client);
    }
  }

  /** Queues a completion, and returns whether the caller must now see to its delivery. */
  private boolean finish(JobEntry<?> entry) {
    ClientState client = entry.client;
    forget(entry);
    client.undelivered.add(entry);
    roomFreed.signalAll();
    jobSettled.signalAll();
    boolean idle = !client.delivering;
    client.delivering = true;
    return idle;
  }

  private void forget(JobEntry<?> entry) {
    if (entry.client.mode == Mode.MUTUAL) {
      table.free(entry);
    }
    entry.client.unfinished.remove(entry);
  }

  private void deliver(ClientState client) {
    for (JobEntry<?> entry = nextToDeliver(client); entry != null; entry = nextToDeliver(client)) {
      JobThreads.runClientCode(entry::complete);
    }
  }

  private @Nullable JobEntry<?> nextToDeliver(ClientState client) {
    return this.<@Nullable JobEntry<?>>locked(
        () -> {
          JobEntry<?> entry = client.undelivered.poll();
          client.delivering = entry != null;
          client.deliverer = entry != null ? Thread.currentThread() : null;
          if (entry == null && client.closed) {
            jobSettled.signalAll();
          }
          return entry;
        });
  }

  JobState state(long id, boolean cancel) {
    return lockedThenDeliver(
        () -> {
          JobEntry<?> entry = table.find(id);
          if (entry == null || entry.channel != null) {
            return entry == null ? JobState.UNKNOWN : JobState.RUNNING;
          } else if (cancel) {
            endIfWaiting(entry, entry.submission::markCancelled);
            startWaitingJobs();
          }
          return JobState.WAITING;
        });
  }

  /** Ends a job with the given outcome if it is still waiting, and returns whether it was. */
  boolean withdraw(JobEntry<?> entry, Runnable outcome) {
    return lockedThenDeliver(
        () -> {
          boolean waiting = endIfWaiting(entry, outcome);
          startWaitingJobs();
          return waiting;
        });
  }

  private boolean endIfWaiting(JobEntry<?> entry, Runnable outcome) {
    boolean waiting = table.waiting().remove(entry);
    if (waiting) {
      endWithoutRunning(entry, outcome);
    }
    return waiting;
  }

  /** Completes a job that will never run. */
  private void endWithoutRunning(JobEntry<?> entry, Runnable outcome) {
    entry.outcomeOverride = outcome;
    if (finish(entry)) {
      try {
        threads.execute(() -> deliver(entry.client));
      } catch (OutOfMemoryError _) {
        awaitingDeliveryThread.add(entry.client);
      }
    }
  }

  private void cancelWaiting(ClientState client) {
    List.copyOf(client.unfinished)
        .forEach(entry -> endIfWaiting(entry, entry.submission::markCancelled));
  }

  boolean isBusy(ClientState client) {
    return locked(() -> channels.areAllBusy(client));
  }

  void abort(ClientState client) {
    List<JobEntry<?>> running =
        lockedThenDeliver(
            () -> {
              cancelWaiting(client);
              client.unfinished.forEach(JobEntry::abandon);
              List<JobEntry<?>> abandoned = List.copyOf(client.unfinished);
              startWaitingJobs();
              return abandoned;
            });
    awaitWhile(
        () ->
            running.stream()
                .anyMatch(
                    entry ->
                        client.unfinished.contains(entry) && JobThreads.mayWaitFor(entry.worker)));
  }

  /** Closes one client, or with null, all of them and the manager. */
  void close(@Nullable ClientState only) {
    List<ClientState> closing =
        lockedThenDeliver(
            () -> {
              closed |= only == null;
              List<ClientState> chosen = only == null ? List.copyOf(clients) : List.of(only);
              chosen.forEach(this::stop);
              startWaitingJobs();
              roomFreed.signalAll();
              return chosen;
            });
    awaitWhile(() -> closing.stream().anyMatch(Scheduler::isActive));
    lock.lock();
    try {
      if (clients.removeAll(closing) && clients.isEmpty()) {
        table.restartIds();
      }
    } finally {
      lock.unlock();
    }
  }

  private static boolean isActive(ClientState client) {
    return client.unfinished.stream().anyMatch(entry -> JobThreads.mayWaitFor(entry.worker))
        || (client.delivering && JobThreads.mayWaitFor(client.deliverer));
  }

  private void awaitWhile(BooleanSupplier busy) {
    JobThreads.await(
        () -> {
          lock.lock();
          try {
            while (busy.getAsBoolean()) {
              jobSettled.awaitUninterruptibly();
            }
          } finally {
            lock.unlock();
          }
        });
  }

  private void stop(ClientState client) {
    if (!client.closed) {
      client.closed = true;
      cancelWaiting(client);
      channels.release(client);
    }
  }
}
