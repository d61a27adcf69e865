package dev.softvsp.rcar.server;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds a server's shared memory and default socket, where only their owner can reach them. */
final class PrivateFolder implements Closeable {
  private static final Pattern NAME = Pattern.compile("softvsp-server-(\\d{1,18})-\\d+");
  private static final String LOCK = "lock";

  private final Path path;
  private final FileChannel lock;

  private PrivateFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /**
   * Returns the parent for private folders: {@code /dev/shm}, which is in RAM, or else the
   * temporary folder.
   */
  static Path defaultParent() {
    Path memory = Path.of("/dev/shm");
    return Files.isDirectory(memory) && Files.isWritable(memory)
        ? memory
        : Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
  }

  /** Makes a folder, and removes those that this user's dead servers left beside it. */
  static PrivateFolder create(Path parent) throws IOException {
    try {
      return createLocked(parent);
    } catch (IOException e) {
      throw new IOException(
          parent + ": cannot keep shared memory there: " + FailureText.cause(e), e);
    }
  }

  private static PrivateFolder createLocked(Path parent) throws IOException {
    Path path =
        Files.createTempDirectory(
            parent, "softvsp-server-" + ProcessHandle.current().pid() + "-", ownerOnly());
    try {
      deleteAbandonedFolders(parent, Files.getOwner(path));
      FileChannel lock =
          FileChannel.open(
              path.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      lock.lock();
      return new PrivateFolder(path, lock);
    } catch (IOException e) {
      delete(path);
      throw e;
    }
  }

  static FileAttribute<?> ownerOnly() {
    return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
  }

  private static void deleteAbandonedFolders(Path parent, UserPrincipal user) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent)) {
      for (Path folder : folders) {
        Matcher name = NAME.matcher(folder.getFileName().toString());
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          deleteIfAbandoned(folder, user);
        }
      }
    }
  }

  /**
   * Deletes a folder only if its lock is free. A server in another container has no visible
   * process, but still holds its lock.
   */
  private static void deleteIfAbandoned(Path folder, UserPrincipal user) {
    try {
      if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
          && Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(user)) {
        try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
          if (lock.tryLock() != null) {
            delete(folder);
          }
        }
      }
    } catch (IOException | OverlappingFileLockException _) {
      // Another server is removing it, or it is not ours to remove.
    }
  }

  /** Deletes a folder and all that is in it. */
  static void delete(Path folder) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
          delete(file);
        } else {
          Files.deleteIfExists(file);
        }
      }
      Files.delete(folder);
    } catch (NoSuchFileException _) {
      // It has been deleted already.
    }
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      delete(path);
    }
  }
}
