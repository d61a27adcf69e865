package dev.softvsp.manager;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the scheduler knows of one client. Its lock guards what changes. */
final class Seat {
  final Engine engine;
  final Mode mode;

  /** In order of preference. An occupying client has just the one that it claimed. */
  final List<Channel> channels;

  /** Waiting and running jobs, in order of arrival. */
  final Deque<Entry<?>> unfinished = new ArrayDeque<>();

  /** Jobs whose completion has not been delivered, in order of finishing. */
  final Deque<Entry<?>> undelivered = new ArrayDeque<>();

  /** Whether some thread is delivering them, or is about to. */
  boolean delivering;

  @Nullable Thread deliverer;
  boolean closed;

  Seat(Engine engine, Mode mode, List<Channel> channels) {
    this.engine = engine;
    this.mode = mode;
    this.channels = channels;
  }
}
