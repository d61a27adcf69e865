package dev.softvsp.manager;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Schedules the jobs of many clients on a few channels.
 *
 * {@snippet :
 * try (Manager manager = Manager.create(); Client client = manager.open(Engine.VSP, Mode.MUTUAL)) {
 *   client.submit(pipeline.job(camera, screen), Priority.HIGH).join();
 * }
 * }
 *
 * <p>One table holds up to 32 jobs of {@link Mode#MUTUAL} clients, waiting or running. They start
 * by priority and then arrival, but a job that has no idle channel never holds up one that has. Of
 * the channels that can run it, a video processor (VSP) job takes the highest-numbered, and a
 * de-interlacer (FDP) job the lowest. Running jobs are not interrupted.
 *
 * <p>Jobs and callbacks run on shared daemon threads. These inherit no thread-local from the
 * caller, and their context class loader is the system class loader. If the system allows no more
 * threads, {@code submit} throws {@link OutOfMemoryError} and accepts nothing, and a waiting job
 * whose turn has come fails with one.
 */
public final class Manager implements AutoCloseable {
  private final Scheduler scheduler;

  private Manager(List<Channel> channels) {
    scheduler = new Scheduler(channels, JobThreads::execute);
  }

  /** Returns a manager with the channels of {@link Chip#HOST}. */
  public static Manager create() {
    return of(Chip.HOST);
  }

  /** Returns a manager with a chip's channels. */
  public static Manager of(Chip chip) {
    return of(chip.channels());
  }

  /** Returns a manager with these channels. */
  public static Manager of(List<Channel> channels) {
    return new Manager(channels);
  }

  /**
   * Opens a client for all of an engine's channels. In {@link Mode#OCCUPY} mode, it claims the
   * lowest-numbered unclaimed one.
   *
   * @throws RefusedException if there is no such channel
   */
  public Client open(Engine engine, Mode mode) {
    return open(engine, mode, _ -> true);
  }

  /** As {@link #open(Engine, Mode)}, for the channels with these numbers only. */
  public Client open(Engine engine, Mode mode, Set<Integer> channelNumbers) {
    return open(engine, mode, (IntPredicate) channelNumbers::contains);
  }

  private Client open(Engine engine, Mode mode, IntPredicate wanted) {
    return new Client(
        scheduler, scheduler.open(engine, Objects.requireNonNull(mode, "mode"), wanted));
  }

  /** Closes every client, as {@link Client#close} does, and opens no more. */
  @Override
  public void close() {
    scheduler.close(null);
  }
}
