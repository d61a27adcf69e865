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
  /** The greeting's result when descriptors, threads or memory have run out. */
  private static final int OVERLOADED = -4;

  private static final Duration RETRY = Duration.ofMillis(20);

  private final PrivateSocket socket;
  private final BiConsumer<Connection, String> serve;
  private final Consumer<String> log;

  /** A descriptor that is given up when there is no other, to accept a client and refuse it. */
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
        // With no descriptor to spare, no further class could be loaded here.
        log.accept("client " + number + ": refused: " + e.getMessage());
        new Connection(client).send(Kind.HELLO, OVERLOADED);
      }
    }
  }

  private void holdSpare() throws IOException {
    if (spare == null) {
      spare = SocketChannel.open(StandardProtocolFamily.UNIX);
    }
  }

  /** Returns whether there was one. */
  private boolean releaseSpare() {
    try (Channel held = spare) {
      spare = null;
      return held != null;
    } catch (IOException _) {
      // The descriptor is released whatever the system says.
      return true;
    }
  }
}
