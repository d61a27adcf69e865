package dev.softvsp.manager;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the scheduler knows of one client. The scheduler's lock guards the mutable state. */
final class ClientState {
  final Engine engine;
  final Mode mode;

  /**
   * The channels that the client may use, in order of preference. An occupying client has just the
   * one that it claimed.
   */
  final List<Channel> channels;

  /** Waiting and running jobs, in order of arrival. */
  final Deque<JobEntry<?>> unfinished = new ArrayDeque<>();

  /** Jobs whose completion has not been delivered, in order of finishing. */
  final Deque<JobEntry<?>> undelivered = new ArrayDeque<>();

  /** Whether some thread is delivering them, or is about to. */
  boolean delivering;

  @Nullable Thread deliverer;
  boolean closed;

  ClientState(Engine engine, Mode mode, List<Channel> channels) {
    this.engine = engine;
    this.mode = mode;
    this.channels = channels;
  }
}
