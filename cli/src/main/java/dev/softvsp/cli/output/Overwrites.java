package dev.softvsp.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Detects an output that is also an input, under the same name or through a link. */
public final class Overwrites {
  private Overwrites() {}

  /** Returns the first regular file among those read that is also among those to be written. */
  public static Optional<Path> find(List<Path> written, List<Path> read) throws IOException {
    Set<Object> existing = new HashSet<>();
    for (Path file : written) {
      if (Files.isRegularFile(file)) {
        existing.add(identity(file));
      }
    }
    for (Path file : existing.isEmpty() ? List.<Path>of() : read) {
      if (Files.isRegularFile(file) && existing.contains(identity(file))) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  private static Object identity(Path file) throws IOException {
    Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    return key != null ? key : file.toRealPath();
  }
}
