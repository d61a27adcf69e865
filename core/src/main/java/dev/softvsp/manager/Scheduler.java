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
  private final Condition room = lock.newCondition();
  private final Condition settled = lock.newCondition();
  private final Channels channels;
  private final JobTable table = new JobTable();
  private final Set<Seat> seats = new HashSet<>();

  /** Clients whose completions found no thread. Whoever next leaves the lock delivers them. */
  private final Queue<Seat> unserved = new ConcurrentLinkedQueue<>();

  private boolean closed;

  Scheduler(List<Channel> channels, Executor threads) {
    this.threads = threads;
    this.channels = new Channels(channels);
  }

  private <T extends @Nullable Object> T locked(Supplier<T> action) {
    lock.lock();
    try {
      return action.get();
    } finally {
      lock.unlock();
    }
  }

  /** As {@link #locked}, for an action that may end jobs. */
  private <T> T ending(Supplier<T> action) {
    T result = locked(action);
    for (Seat seat = unserved.poll(); seat != null; seat = unserved.poll()) {
      deliver(seat);
    }
    return result;
  }

  Seat open(Engine engine, Mode mode, IntPredicate wanted) {
    return locked(
        () -> {
          if (closed) {
            throw new RefusedException(Reason.CLOSED, "the manager is closed");
          }
          Seat seat = channels.seat(engine, mode, wanted);
          seats.add(seat);
          return seat;
        });
  }

  <R> Submission<R> submit(
      Seat seat, Job<R> job, Priority priority, Consumer<? super Submission<R>> callback) {
    return locked(
        () -> {
          if (!hasRoom(seat, job)) {
            throw seat.mode == Mode.MUTUAL
                ? new RefusedException(
                    Reason.TABLE_FULL, "the table is full, with " + JobTable.SLOTS + " jobs")
                : new RefusedException(
                    Reason.BUSY, seat.channels.getFirst().name() + " is running a job");
          }
          long id = seat.mode == Mode.MUTUAL ? table.nextId() : 0;
          Entry<R> entry = new Entry<>(this, seat, job, priority, id, callback);
          seat.unfinished.add(entry);
          if (seat.mode == Mode.MUTUAL) {
            table.add(entry);
          }
          try {
            // Any other waiting job that could start has done so.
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

  <R> Submission<R> submitWhenRoom(Seat seat, Job<R> job, Priority priority)
      throws InterruptedException {
    lock.lockInterruptibly();
    try {
      while (!hasRoom(seat, job)) {
        room.await();
      }
      return submit(seat, job, priority, _ -> {});
    } finally {
      lock.unlock();
    }
  }

  /** Throws if the job is refused for any other reason than a lack of room. */
  private boolean hasRoom(Seat seat, Job<?> job) {
    if (seat.closed) {
      throw new RefusedException(Reason.CLOSED, "the client is closed");
    }
    channels.requireAble(seat, job);
    return seat.mode == Mode.MUTUAL ? !table.isFull() : !channels.areAllBusy(seat);
  }

  private void startWhatCan() {
    for (Iterator<Entry<?>> waiting = table.waiting().iterator(); waiting.hasNext(); ) {
      Entry<?> entry = waiting.next();
      try {
        if (start(entry)) {
          waiting.remove();
        }
      } catch (OutOfMemoryError e) {
        waiting.remove();
        end(entry, () -> entry.submission.fail(e));
        // The next field of its sequence may have been passed over.
        waiting = table.waiting().iterator();
      }
    }
  }

  /** Throws, and changes nothing, if the system allows no more threads. */
  private boolean start(Entry<?> entry) {
    // Each field of a sequence builds on the one before.
    boolean inTurn = entry.seat.engine != Engine.FDP || entry.equals(entry.seat.unfinished.peek());
    Channel channel = inTurn ? channels.take(entry.seat, entry.job) : null;
    if (channel == null) {
      return false;
    }
    entry.channel = channel;
    try {
      threads.execute(() -> run(entry, channel));
    } catch (OutOfMemoryError e) {
      entry.channel = null;
      channels.giveBack(channel);
      throw e;
    }
    return true;
  }

  private void run(Entry<?> entry, Channel channel) {
    JobThreads.runClientCode(entry::work);
    boolean deliver =
        ending(
            () -> {
              channels.giveBack(channel);
              boolean idle = finish(entry);
              startWhatCan();
              return idle;
            });
    if (deliver) {
      deliver(entry.seat);
    }
  }

  /** Queues a completion, and returns whether the caller must now see to its delivery. */
  private boolean finish(Entry<?> entry) {
    Seat seat = entry.seat;
    forget(entry);
    seat.undelivered.add(entry);
    room.signalAll();
    settled.signalAll();
    boolean idle = !seat.delivering;
    seat.delivering = true;
    return idle;
  }

  private void forget(Entry<?> entry) {
    if (entry.seat.mode == Mode.MUTUAL) {
      table.free(entry);
    }
    entry.seat.unfinished.remove(entry);
  }

  private void deliver(Seat seat) {
    for (Entry<?> entry = nextToDeliver(seat); entry != null; entry = nextToDeliver(seat)) {
      JobThreads.runClientCode(entry::complete);
    }
  }

  private @Nullable Entry<?> nextToDeliver(Seat seat) {
    return this.<@Nullable Entry<?>>locked(
        () -> {
          Entry<?> entry = seat.undelivered.poll();
          seat.delivering = entry != null;
          seat.deliverer = entry != null ? Thread.currentThread() : null;
          if (entry == null && seat.closed) {
            settled.signalAll();
          }
          return entry;
        });
  }

  JobState state(long id, boolean cancel) {
    return ending(
        () -> {
          Entry<?> entry = table.find(id);
          if (entry == null || entry.channel != null) {
            return entry == null ? JobState.UNKNOWN : JobState.RUNNING;
          } else if (cancel) {
            drop(entry, entry.submission::markCancelled);
            startWhatCan();
          }
          return JobState.WAITING;
        });
  }

  /** Ends a job with another outcome than its own, if it is waiting. */
  boolean withdraw(Entry<?> entry, Runnable outcome) {
    return ending(
        () -> {
          boolean waiting = drop(entry, outcome);
          startWhatCan();
          return waiting;
        });
  }

  private boolean drop(Entry<?> entry, Runnable outcome) {
    boolean waiting = table.waiting().remove(entry);
    if (waiting) {
      end(entry, outcome);
    }
    return waiting;
  }

  /** Completes a job that will never run. */
  private void end(Entry<?> entry, Runnable outcome) {
    entry.overriding = outcome;
    if (finish(entry)) {
      try {
        threads.execute(() -> deliver(entry.seat));
      } catch (OutOfMemoryError _) {
        unserved.add(entry.seat);
      }
    }
  }

  private void cancelWaiting(Seat seat) {
    List.copyOf(seat.unfinished).forEach(entry -> drop(entry, entry.submission::markCancelled));
  }

  boolean isBusy(Seat seat) {
    return locked(() -> channels.areAllBusy(seat));
  }

  void abort(Seat seat) {
    List<Entry<?>> running =
        ending(
            () -> {
              cancelWaiting(seat);
              seat.unfinished.forEach(Entry::abandon);
              List<Entry<?>> victims = List.copyOf(seat.unfinished);
              startWhatCan();
              return victims;
            });
    awaitWhile(
        () ->
            running.stream()
                .anyMatch(
                    entry ->
                        seat.unfinished.contains(entry) && JobThreads.mayWaitFor(entry.worker)));
  }

  /** Closes one client, or with null, all of them and the manager. */
  void close(@Nullable Seat only) {
    List<Seat> leaving =
        ending(
            () -> {
              closed |= only == null;
              List<Seat> chosen = only == null ? List.copyOf(seats) : List.of(only);
              chosen.forEach(this::stop);
              startWhatCan();
              room.signalAll();
              return chosen;
            });
    awaitWhile(() -> leaving.stream().anyMatch(Scheduler::isActive));
    lock.lock();
    try {
      if (seats.removeAll(leaving) && seats.isEmpty()) {
        table.restartIds();
      }
    } finally {
      lock.unlock();
    }
  }

  private static boolean isActive(Seat seat) {
    return seat.unfinished.stream().anyMatch(entry -> JobThreads.mayWaitFor(entry.worker))
        || (seat.delivering && JobThreads.mayWaitFor(seat.deliverer));
  }

  private void awaitWhile(BooleanSupplier busy) {
    JobThreads.await(
        () -> {
          lock.lock();
          try {
            while (busy.getAsBoolean()) {
              settled.awaitUninterruptibly();
            }
          } finally {
            lock.unlock();
          }
        });
  }

  private void stop(Seat seat) {
    if (!seat.closed) {
      seat.closed = true;
      cancelWaiting(seat);
      channels.release(seat);
    }
  }
}
