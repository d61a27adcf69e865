package dev.softvsp.rcar.server;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.Channel;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Accepts connections until the socket closes. One that cannot be served is refused at once: left
 * in the backlog, its client would wait for ever.
 */
final class Acceptor implements Runnable {
  /** The reply to {@code HELLO} when file descriptors, threads or memory have run out. */
  private static final int OVERLOADED = -4;

  private static final Duration RETRY = Duration.ofMillis(20);

  private final PrivateSocket socket;
  private final BiConsumer<Connection, String> serve;
  private final Consumer<String> log;

  /**
   * A file descriptor held in reserve. When the process runs out, closing it allows a client to be
   * accepted and told so.
   */
  private @Nullable Channel spare;

  Acceptor(PrivateSocket socket, BiConsumer<Connection, String> serve, Consumer<String> log) {
    this.socket = socket;
    this.serve = serve;
    this.log = log;
  }

  @Override
  public void run() {
    for (long count = 1; socket.isOpen(); ) {
      try {
        SocketChannel client = socket.accept();
        admit(client, count++);
      } catch (ClosedChannelException _) {
        break;
      } catch (IOException | OutOfMemoryError _) {
        if (!releaseSpare()) {
          LockSupport.parkNanos(RETRY.toNanos());
        }
      }
    }
    releaseSpare();
  }

  private void admit(SocketChannel client, long number) throws IOException {
    try {
      holdSpare();
      serve.accept(new Connection(client), "client " + number);
    } catch (IOException | OutOfMemoryError e) {
      try (client) {
        // Use only classes that are loaded already: loading one may need a file descriptor.
        log.accept("client " + number + ": refused: " + e.getMessage());
        new Connection(client).send(MessageKind.HELLO, OVERLOADED);
      }
    }
  }

  private void holdSpare() throws IOException {
    if (spare == null) {
      spare = SocketChannel.open(StandardProtocolFamily.UNIX);
    }
  }

  /** Closes the spare descriptor, and returns whether one was held. */
  private boolean releaseSpare() {
    try (Channel held = spare) {
      spare = null;
      return held != null;
    } catch (IOException _) {
      // The descriptor is released even if close reports an error.
      return true;
    }
  }
}
