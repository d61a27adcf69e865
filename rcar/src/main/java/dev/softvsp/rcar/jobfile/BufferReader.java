package dev.softvsp.rcar.jobfile;

import dev.softvsp.rcar.ctype.CType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a job's {@code buffers}, and gives each an address. */
final class BufferReader {
  private static final long ALIGNMENT = 16384;
  private static final long ADDRESS_SPACE = 1L << 32;

  /** Left between buffers where there is room, so that an offset past one misses the next. */
  private static final long GAP = 83L << 20;

  private BufferReader() {}

  static List<Buffer> read(@Nullable Object value, Path folder) {
    if (value == null) {
      return List.of();
    }
    if (!(value instanceof Map<?, ?> named)) {
      throw Malformed.value("buffers", value, "it must be an object with a member for each buffer");
    }
    List<Buffer> buffers = new ArrayList<>();
    named.forEach((name, settings) -> buffers.add(buffer(name.toString(), settings, folder)));
    requireSeparateSaves(buffers);
    return place(buffers);
  }

  private static void requireSeparateSaves(List<Buffer> buffers) {
    Map<Path, String> savers = new HashMap<>();
    for (Buffer buffer : buffers) {
      Path save = buffer.save();
      // A device such as /dev/null takes one buffer after another, and loses none.
      if (save == null || (Files.exists(save) && !Files.isRegularFile(save))) {
        continue;
      }
      String earlier = savers.put(save.toAbsolutePath().normalize(), buffer.name());
      if (earlier != null) {
        throw Malformed.value(
            "buffers." + Malformed.brief(buffer.name()) + ".save",
            save.toString(),
            "buffers." + Malformed.brief(earlier) + " is saved there too");
      }
    }
  }

  private static Buffer buffer(String name, @Nullable Object value, Path folder) {
    String path = "buffers." + Malformed.brief(name);
    if (name.length() > Limits.NAME_CHARACTERS) {
      throw new Malformed(path + ": a name may have " + Limits.NAME_CHARACTERS + " characters");
    }
    Map<?, ?> settings = Json.object(path, value, "a buffer", List.of("file", "size", "save"));
    Path relative = fileName(path + ".file", settings.get("file"), folder);
    Path file = relative == null ? null : folder.resolve(relative);
    Path save = fileName(path + ".save", settings.get("save"), folder);
    if (settings.get("size") != null) {
      return new Buffer(
          name, 0, Numbers.number(path + ".size", settings.get("size"), CType.U32), file, save);
    }
    if (file == null) {
      throw new Malformed(path + " needs a file or a size");
    }
    return new Buffer(name, 0, length(file), file, save);
  }

  private static @Nullable Path fileName(String path, @Nullable Object value, Path folder) {
    if (value == null) {
      return null;
    }
    if (!(value instanceof String name) || name.isEmpty()) {
      throw Malformed.value(path, value, "it must be a file's name");
    }
    try {
      return folder.getFileSystem().getPath(name);
    } catch (InvalidPathException e) {
      throw Malformed.value(path, value, "it is not a file's name: " + e.getReason());
    }
  }

  /**
   * A job can be checked without its files, so one that is missing is left for the run to report.
   */
  private static long length(Path file) {
    try {
      return Files.isRegularFile(file) ? Files.size(file) : 0;
    } catch (IOException _) {
      return 0;
    }
  }

  private static List<Buffer> place(List<Buffer> buffers) {
    long spare = ADDRESS_SPACE - ALIGNMENT;
    for (Buffer buffer : buffers) {
      spare -= span(buffer);
      if (spare < 0) {
        throw new Malformed(
            "buffers."
                + Malformed.brief(buffer.name())
                + " does not fit: a job's buffers share 4 GiB of addresses");
      }
    }
    long gap = Math.min(GAP, spare / (buffers.size() + 1) / ALIGNMENT * ALIGNMENT);
    List<Buffer> placed = new ArrayList<>();
    long next = ALIGNMENT + gap;
    for (Buffer buffer : buffers) {
      placed.add(new Buffer(buffer.name(), next, buffer.size(), buffer.file(), buffer.save()));
      next += span(buffer) + gap;
    }
    return List.copyOf(placed);
  }

  private static long span(Buffer buffer) {
    return Math.ceilDiv(Math.clamp(buffer.size(), 1, ADDRESS_SPACE), ALIGNMENT) * ALIGNMENT;
  }
}
