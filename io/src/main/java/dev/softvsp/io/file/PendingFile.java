package dev.softvsp.io.file;

import dev.softvsp.threads.Daemons;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary file that either takes its target's place or is deleted, even on Ctrl-C. */
final class PendingFile {
  /**
   * Guards itself and {@link #exiting}, so that no file is created after the shutdown hook has run.
   */
  private static final Set<Path> UNFINISHED = new HashSet<>();

  private static boolean exiting;

  static {
    try {
      Thread hook = Daemons.named("softvsp-cleanup-").newThread(PendingFile::discardAll);
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException _) {
      // The caller is itself a shutdown hook, and the JVM waits for it to finish.
    }
  }

  private final Path temporary;
  private final Path target;
  private final FileChannel channel;

  private PendingFile(Path temporary, Path target, FileChannel channel) {
    this.temporary = temporary;
    this.target = target;
    this.channel = channel;
  }

  /** Creates the file in the target's folder, from where a rename is atomic. */
  static PendingFile beside(Path target) throws IOException {
    boolean replacing = Files.exists(target);
    if (replacing && !Files.isWritable(target)) {
      throw new IOException("is read-only");
    }
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling(".softvsp-" + tag + ".tmp");
    PendingFile file = new PendingFile(temporary, target, create(temporary));
    if (replacing) {
      file.inheritAccess();
    }
    return file;
  }

  private static FileChannel create(Path temporary) throws IOException {
    synchronized (UNFINISHED) {
      if (exiting) {
        throw new IOException("was not written, as the program is exiting");
      }
      try {
        FileChannel channel =
            FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        UNFINISHED.add(temporary);
        return channel;
      } catch (NoSuchFileException e) {
        throw new IOException("there is no folder " + temporary.getParent(), e);
      } catch (AccessDeniedException e) {
        throw new IOException("no permission to write in " + temporary.getParent(), e);
      }
    }
  }

  /** Done before the first byte, so that a private file's new content is never readable. */
  private void inheritAccess() {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    try {
      PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException _) {
      // Only root may give a file away, and some file systems have no permissions at all.
    }
  }

  boolean replaces() {
    return Files.exists(target);
  }

  FileChannel channel() {
    return channel;
  }

  void publish() throws IOException {
    synchronized (UNFINISHED) {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      UNFINISHED.remove(temporary);
    }
  }

  void discard() throws IOException {
    synchronized (UNFINISHED) {
      if (UNFINISHED.remove(temporary)) {
        Files.deleteIfExists(temporary);
      }
    }
  }

  private static void discardAll() {
    synchronized (UNFINISHED) {
      exiting = true;
      for (Path temporary : UNFINISHED) {
        try {
          Files.deleteIfExists(temporary);
        } catch (IOException _) {
          // There is no one left to tell, and the other files should still go.
        }
      }
    }
  }
}
