package dev.softvsp.rcar.jobfile;

import dev.softvsp.rcar.constant.Hardware;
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

  /**
   * Unused addresses between buffers, where there is room, so that an offset past the end of one
   * buffer does not land in the next.
   */
  private static final long GAP = 83L << 20;

  private BufferReader() {}

  static List<JobBuffer> read(@Nullable Object value, Path folder) {
    if (value == null) {
      return List.of();
    }
    if (!(value instanceof Map<?, ?> named)) {
      throw MalformedJob.value(
          "buffers", value, "it must be an object with a member for each buffer");
    }
    List<JobBuffer> buffers = new ArrayList<>();
    named.forEach((name, settings) -> buffers.add(buffer(name.toString(), settings, folder)));
    requireSeparateSaves(buffers);
    return assignAddresses(buffers);
  }

  private static void requireSeparateSaves(List<JobBuffer> buffers) {
    Map<Path, String> bufferByFile = new HashMap<>();
    for (JobBuffer buffer : buffers) {
      Path save = buffer.save();
      // Several buffers may be saved to a device such as /dev/null, since none overwrites another.
      if (save == null || (Files.exists(save) && !Files.isRegularFile(save))) {
        continue;
      }
      String earlier = bufferByFile.put(save.toAbsolutePath().normalize(), buffer.name());
      if (earlier != null) {
        throw MalformedJob.value(
            "buffers." + MalformedJob.brief(buffer.name()) + ".save",
            save.toString(),
            "buffers." + MalformedJob.brief(earlier) + " is saved there too");
      }
    }
  }

  private static JobBuffer buffer(String name, @Nullable Object value, Path folder) {
    String path = "buffers." + MalformedJob.brief(name);
    if (name.length() > JobLimits.NAME_CHARACTERS) {
      throw new MalformedJob(
          path + ": a name may have " + JobLimits.NAME_CHARACTERS + " characters");
    }
    Map<?, ?> settings = Json.object(path, value, "a buffer", List.of("file", "size", "save"));
    Path relative = fileName(path + ".file", settings.get("file"), folder);
    Path file = relative == null ? null : folder.resolve(relative);
    Path save = fileName(path + ".save", settings.get("save"), folder);
    if (settings.get("size") != null) {
      return new JobBuffer(
          name,
          0,
          NumberParser.number(path + ".size", settings.get("size"), CType.U32),
          file,
          save);
    }
    if (file == null) {
      throw new MalformedJob(path + " needs a file or a size");
    }
    return new JobBuffer(name, 0, length(file), file, save);
  }

  private static @Nullable Path fileName(String path, @Nullable Object value, Path folder) {
    if (value == null) {
      return null;
    }
    if (!(value instanceof String name) || name.isEmpty()) {
      throw MalformedJob.value(path, value, "it must be a file's name");
    }
    try {
      return folder.getFileSystem().getPath(name);
    } catch (InvalidPathException e) {
      throw MalformedJob.value(path, value, "it is not a file's name: " + e.getReason());
    }
  }

  /**
   * Returns 0 for a missing file. A job can be checked without its files, so only running it
   * reports that.
   */
  private static long length(Path file) {
    try {
      return Files.isRegularFile(file) ? Files.size(file) : 0;
    } catch (IOException _) {
      return 0;
    }
  }

  private static List<JobBuffer> assignAddresses(List<JobBuffer> buffers) {
    long spare = Hardware.ADDRESS_SPACE_BYTES - ALIGNMENT;
    for (JobBuffer buffer : buffers) {
      spare -= span(buffer);
      if (spare < 0) {
        throw new MalformedJob(
            "buffers."
                + MalformedJob.brief(buffer.name())
                + " does not fit: a job's buffers share 4 GiB of addresses");
      }
    }
    long gap = Math.min(GAP, spare / (buffers.size() + 1) / ALIGNMENT * ALIGNMENT);
    List<JobBuffer> placed = new ArrayList<>();
    long next = ALIGNMENT + gap;
    for (JobBuffer buffer : buffers) {
      placed.add(new JobBuffer(buffer.name(), next, buffer.size(), buffer.file(), buffer.save()));
      next += span(buffer) + gap;
    }
    return List.copyOf(placed);
  }

  private static long span(JobBuffer buffer) {
    return Math.ceilDiv(Math.clamp(buffer.size(), 1, Hardware.ADDRESS_SPACE_BYTES), ALIGNMENT)
        * ALIGNMENT;
  }
}
