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

  /** {@code S_IFMT} and {@code S_IFSOCK} of {@code stat(2)}. */
  private static final int FILE_TYPE_MASK = 0xF000;

  private static final int SOCKET_TYPE = 0xC000;

  private final Path path;
  private final ServerSocketChannel channel;
  private final Object fileKey;

  private PrivateSocket(Path path, ServerSocketChannel channel) throws IOException {
    this.path = path;
    this.channel = channel;
    fileKey = fileKey(path);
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
      throw new IOException(path + ": " + FailureText.cause(e), e);
    }
  }

  /**
   * Binds the socket inside a private folder, restricts its permissions, and only then links it at
   * its real path. Bound there directly, it would briefly have the umask's permissions.
   */
  private static void bind(ServerSocketChannel channel, Path parent, Path path) throws IOException {
    Path stagingFolder = stagingFolder(parent);
    try {
      Path hidden = stagingFolder.resolve("s");
      channel.bind(UnixDomainSocketAddress.of(hidden), BACKLOG);
      Files.setPosixFilePermissions(hidden, PosixFilePermissions.fromString("rw-------"));
      // Unlike a move, a link cannot replace the socket of a server that has just started.
      Files.createLink(path, hidden);
    } finally {
      PrivateFolder.delete(stagingFolder);
    }
  }

  /**
   * Creates a private folder with a short name, since the name counts towards the limit on a
   * socket's path.
   */
  private static Path stagingFolder(Path parent) throws IOException {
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
    if ((mode & FILE_TYPE_MASK) != SOCKET_TYPE) {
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

  private static Object fileKey(Path path) throws IOException {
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
      if (fileKey.equals(fileKey(path))) {
        Files.delete(path);
      }
    } catch (NoSuchFileException _) {
      // It has been deleted already.
    }
  }
}
