package dev.softvsp.rcar.server;

import java.io.Closeable;
import java.io.IOException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/** A listening Unix socket that only its owner has ever been able to use. */
final class PrivateSocket implements Closeable {
  private static final int MAX_PATH_BYTES = 106;
  private static final int BACKLOG = 256;
  private static final int TYPE_BITS = 0xF000;
  private static final int SOCKET_TYPE = 0xC000;

  private final Path path;
  private final ServerSocketChannel channel;
  private final Object identity;

  private PrivateSocket(Path path, ServerSocketChannel channel) throws IOException {
    this.path = path;
    this.channel = channel;
    identity = identity(path);
  }

  /** Listens at an absolute path, replacing a dead server's socket and nothing else. */
  static PrivateSocket listen(Path path) throws IOException {
    if (path.toString().getBytes(StandardCharsets.UTF_8).length > MAX_PATH_BYTES) {
      throw new IOException(path + ": a socket's path may have " + MAX_PATH_BYTES + " bytes");
    }
    Path parent = path.getParent();
    if (parent == null || !Files.isDirectory(parent)) {
      throw new IOException(path + ": its folder does not exist");
    }
    ServerSocketChannel channel = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    try {
      removeStale(path);
      bind(channel, parent, path);
      return new PrivateSocket(path, channel);
    } catch (IOException e) {
      channel.close();
      throw new IOException(path + ": " + Failures.cause(e), e);
    }
  }

  /** A new socket has the umask's permissions, so it gets its name only once they are set. */
  private static void bind(ServerSocketChannel channel, Path parent, Path path) throws IOException {
    Path nursery = nursery(parent);
    try {
      Path hidden = nursery.resolve("s");
      channel.bind(UnixDomainSocketAddress.of(hidden), BACKLOG);
      Files.setPosixFilePermissions(hidden, PosixFilePermissions.fromString("rw-------"));
      // Unlike a move, a link cannot replace the socket of a server that has just started.
      Files.createLink(path, hidden);
    } finally {
      PrivateFolder.delete(nursery);
    }
  }

  /** Its name is short, since it counts towards the length of a socket's path. */
  private static Path nursery(Path parent) throws IOException {
    for (int i = 0; ; i++) {
      try {
        return Files.createDirectory(parent.resolve("." + i), PrivateFolder.ownerOnly());
      } catch (FileAlreadyExistsException _) {
        // Try the next name.
      }
    }
  }

  private static void removeStale(Path path) throws IOException {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    int mode = (Integer) Files.getAttribute(path, "unix:mode", LinkOption.NOFOLLOW_LINKS);
    if ((mode & TYPE_BITS) != SOCKET_TYPE) {
      throw new IOException("it exists and is not a socket; choose another path");
    }
    try (SocketChannel probe = SocketChannel.open(StandardProtocolFamily.UNIX)) {
      probe.configureBlocking(false);
      probe.connect(UnixDomainSocketAddress.of(path));
    } catch (ConnectException _) {
      Files.deleteIfExists(path);
      return;
    }
    throw new IOException("a server is already listening there; stop it or choose another path");
  }

  private static Object identity(Path path) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
        .fileKey();
  }

  Path path() {
    return path;
  }

  SocketChannel accept() throws IOException {
    return channel.accept();
  }

  boolean isOpen() {
    return channel.isOpen();
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (identity.equals(identity(path))) {
        Files.delete(path);
      }
    } catch (NoSuchFileException _) {
      // Someone has done it for us.
    }
  }
}
