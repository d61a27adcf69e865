package dev.softvsp.rcar.jobfile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Allocates a job's buffers, and fills them from their files. */
public final class BufferLoader {
  private BufferLoader() {}

  /** Returns the bytes of each buffer by name. A file shorter than its buffer is padded with 0. */
  public static Map<String, byte[]> load(List<JobBuffer> buffers) throws IOException {
    long total = 0;
    for (JobBuffer buffer : buffers) {
      total += buffer.size();
      if (buffer.size() > JobLimits.BUFFER_BYTES || total > JobLimits.TOTAL_BYTES) {
        throw new IOException(
            path(buffer)
                + " has "
                + buffer.size()
                + " bytes; a job's buffers may have 1 GiB each and 2 GiB together");
      }
    }
    Map<String, byte[]> contents = new HashMap<>();
    for (JobBuffer buffer : buffers) {
      byte[] content = new byte[(int) buffer.size()];
      Path file = buffer.file();
      if (file != null) {
        fill(content, file, path(buffer) + ".file: " + file);
      }
      contents.put(buffer.name(), content);
    }
    return contents;
  }

  private static void fill(byte[] content, Path file, String name) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(
          name + (Files.exists(file) ? ": not a regular file" : ": no such file"));
    }
    boolean whole;
    try (InputStream in = Files.newInputStream(file)) {
      in.readNBytes(content, 0, content.length);
      whole = in.read() < 0;
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new IOException(name + ": " + cause, e);
    }
    if (!whole) {
      throw new IOException(
          name + ": longer than the buffer's " + content.length + " bytes; raise or omit size");
    }
  }

  private static String path(JobBuffer buffer) {
    return "buffers." + MalformedJob.brief(buffer.name());
  }
}
