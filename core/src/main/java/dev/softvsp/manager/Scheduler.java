package dev.softvsp.manager;

import dev.softvsp.manager.RefusedException.Reason;
import dev.softvsp.threads.Daemons;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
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
  private static final Executor THREADS =
      Executors.newCachedThreadPool(Daemons.named("softvsp-job-"));

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition room = lock.newCondition();
  private final Condition settled = lock.newCondition();
  private final Channels channels;
  private final JobTable table = new JobTable();
  private final Set<Seat> seats = new HashSet<>();
  private boolean closed;

  Scheduler(List<Channel> channels) {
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
            startWhatCan();
          } else {
            start(entry);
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
    table.waiting().removeIf(this::start);
  }

  private boolean start(Entry<?> entry) {
    // Each field of a sequence builds on the one before.
    boolean inTurn = entry.seat.engine != Engine.FDP || entry.equals(entry.seat.unfinished.peek());
    Channel channel = inTurn ? channels.take(entry.seat, entry.job) : null;
    if (channel == null) {
      return false;
    }
    entry.channel = channel;
    THREADS.execute(() -> run(entry, channel));
    return true;
  }

  private void run(Entry<?> entry, Channel channel) {
    entry.work();
    boolean deliver =
        locked(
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
    if (seat.mode == Mode.MUTUAL) {
      table.free(entry);
    }
    seat.unfinished.remove(entry);
    seat.undelivered.add(entry);
    room.signalAll();
    settled.signalAll();
    boolean idle = !seat.delivering;
    seat.delivering = true;
    return idle;
  }

  private void deliver(Seat seat) {
    for (Entry<?> entry = nextToDeliver(seat); entry != null; entry = nextToDeliver(seat)) {
      entry.complete();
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
    return locked(
        () -> {
          Entry<?> entry = table.find(id);
          if (entry == null || entry.channel != null) {
            return entry == null ? JobState.UNKNOWN : JobState.RUNNING;
          } else if (cancel) {
            withdraw(entry);
          }
          return JobState.WAITING;
        });
  }

  /** Cancels a job, if it is waiting. */
  boolean withdraw(Entry<?> entry) {
    return locked(
        () -> {
          boolean waiting = drop(entry);
          startWhatCan();
          return waiting;
        });
  }

  private boolean drop(Entry<?> entry) {
    if (!table.waiting().remove(entry)) {
      return false;
    }
    entry.abandoned = true;
    if (finish(entry)) {
      THREADS.execute(() -> deliver(entry.seat));
    }
    return true;
  }

  boolean isBusy(Seat seat) {
    return locked(() -> channels.areAllBusy(seat));
  }

  void abort(Seat seat) {
    lock.lock();
    try {
      List<Entry<?>> victims = List.copyOf(seat.unfinished);
      victims.forEach(entry -> entry.abandoned = true);
      victims.forEach(this::drop);
      startWhatCan();
      while (!Collections.disjoint(victims, seat.unfinished)) {
        settled.awaitUninterruptibly();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Closes some clients, or with null, all of them and the manager. */
  void close(@Nullable Seat only) {
    lock.lock();
    try {
      closed |= only == null;
      List<Seat> leaving = only == null ? List.copyOf(seats) : List.of(only);
      leaving.forEach(this::stop);
      startWhatCan();
      room.signalAll();
      for (Seat seat : leaving) {
        // A callback that closes its own client cannot wait for itself.
        while (!seat.unfinished.isEmpty()
            || (seat.delivering && !Thread.currentThread().equals(seat.deliverer))) {
          settled.awaitUninterruptibly();
        }
        if (seats.remove(seat) && seats.isEmpty()) {
          table.restartIds();
        }
      }
    } finally {
      lock.unlock();
    }
  }

  private void stop(Seat seat) {
    if (!seat.closed) {
      seat.closed = true;
      List.copyOf(seat.unfinished).forEach(this::drop);
      channels.release(seat);
    }
  }
}
