package dev.softvsp.rcar.server;

import dev.softvsp.manager.Channel;
import dev.softvsp.manager.Chip;
import dev.softvsp.manager.Engine;
import dev.softvsp.manager.Manager;
import dev.softvsp.rcar.check.VspChannel;
import dev.softvsp.rcar.constant.Vspm;
import dev.softvsp.threads.Daemons;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The running server: gives each connection a thread, and holds the manager, memory and handles
 * that they share.
 */
public final class Service implements Closeable {
  private final PrivateSocket socket;
  private final PrivateFolder folder;
  private final SharedMemory memory;
  private final List<Channel> channels;
  private final Manager manager;
  private final @Nullable Recorder recorder;
  private final Consumer<String> log;
  private final Map<Long, ClientHandle> handles = new ConcurrentHashMap<>();
  private final Map<Connection, Thread> sessions = new ConcurrentHashMap<>();
  private final ThreadFactory sessionThreads = Daemons.named("softvsp-client-");
  private final Thread acceptor;
  private boolean closed;

  private Service(
      PrivateSocket socket,
      PrivateFolder folder,
      Chip chip,
      @Nullable Recorder recorder,
      Consumer<String> log) {
    this.socket = socket;
    this.folder = folder;
    this.recorder = recorder;
    this.log = log;
    memory = new SharedMemory(folder.path());
    channels = VspChannel.onBoard(chip);
    manager = Manager.of(channels);
    acceptor = Daemons.named("softvsp-server-").newThread(new Acceptor(socket, this::serve, log));
  }

  /** Listens at an absolute path or, if it is null, beside the shared memory. */
  public static Service start(
      @Nullable Path path, Chip chip, @Nullable Recorder recorder, Consumer<String> log)
      throws IOException {
    PrivateFolder folder = PrivateFolder.create(PrivateFolder.defaultParent());
    try {
      PrivateSocket socket =
          PrivateSocket.listen(path == null ? folder.path().resolve("socket") : path);
      Service service = new Service(socket, folder, chip, recorder, log);
      service.acceptor.start();
      return service;
    } catch (IOException | RuntimeException e) {
      try (folder) {
        throw e;
      }
    }
  }

  public Path socket() {
    return socket.path();
  }

  private void serve(Connection connection, String name) {
    Session session = new Session(this, connection, line -> log.accept(name + ": " + line));
    Runnable work =
        () -> {
          try {
            session.run();
          } finally {
            sessions.remove(connection);
          }
        };
    Thread thread = sessionThreads.newThread(work);
    sessions.put(connection, thread);
    try {
      thread.start();
    } catch (OutOfMemoryError e) {
      sessions.remove(connection);
      throw e;
    }
  }

  Manager manager() {
    return manager;
  }

  /** Returns an engine's channels that a {@code use_ch} names, in order of number. */
  List<Channel> channels(Engine engine, long mask) {
    BitSet named = BitSet.valueOf(new long[] {mask});
    return channels.stream()
        .filter(it -> it.engine() == engine)
        .filter(it -> mask == Vspm.VSPM_EMPTY_CH || named.get(it.number()))
        .toList();
  }

  SharedMemory memory() {
    return memory;
  }

  @Nullable Recorder recorder() {
    return recorder;
  }

  /**
   * Returns a new handle's token. It is random, so that a faulty client does not name another's
   * handle by accident.
   */
  long register(ClientHandle handle) {
    long token;
    do {
      token = ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE);
    } while (handles.putIfAbsent(token, handle) != null);
    return token;
  }

  @Nullable ClientHandle handle(long token) {
    return handles.get(token);
  }

  void unregister(long token) {
    handles.remove(token);
  }

  /** Disconnects everyone, waits for the running jobs, and removes the socket and every file. */
  @Override
  public synchronized void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (folder) {
      try {
        socket.close();
      } finally {
        join(acceptor);
        sessions.keySet().forEach(Connection::close);
        sessions.values().forEach(Service::join);
        manager.close();
      }
    }
  }

  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException _) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
