package dev.softvsp.cli.manager;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Folders that only this user can enter. */
final class PrivateFolders {
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");

  private PrivateFolders() {}

  /** Returns the user's cache, or a folder among the temporary files if that cannot be used. */
  static Path cache() throws IOException {
    List<Path> choices = new ArrayList<>();
    String cacheHome = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    choices.add(Path.of(cacheHome.startsWith("/") ? cacheHome : home + "/.cache", "softvsp"));
    choices.add(Path.of(System.getProperty("java.io.tmpdir"), "softvsp-cache-" + userId()));
    for (Path folder : choices) {
      // Search paths have no way to quote their separators.
      if (folder.isAbsolute() && !folder.toString().matches(".*[:;].*") && createPrivate(folder)) {
        return folder;
      }
    }
    throw new IOException(
        choices.getFirst() + ": cannot keep the C libraries here; set XDG_CACHE_HOME");
  }

  /** Programs load code from the folder, so one that someone else could write to is no use. */
  private static boolean createPrivate(Path folder) {
    try {
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
      PosixFileAttributes found =
          Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return found.permissions().equals(PRIVATE)
          && Files.getAttribute(folder, "unix:uid").equals(userId())
          && Files.isWritable(folder);
    } catch (IOException _) {
      return false;
    }
  }

  private static Object userId() throws IOException {
    return Files.getAttribute(Path.of("/proc/self"), "unix:uid");
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }
}
