package dev.softvsp.rcar;

import dev.softvsp.rcar.jobfile.DocumentSplitter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads the jobs of a file in order. A {@code .jsonl} file holds one job on each line, and any
 * other file holds a single job.
 *
 * {@snippet :
 * try (JobFile file = JobFile.open(Path.of("jobs.jsonl"))) {
 *   for (VspmJob job = file.read(); job != null; job = file.read()) {
 *     System.out.println(job.check(Chip.H3));
 *   }
 * }
 * }
 */
public final class JobFile implements Closeable {
  private final Path path;
  private final boolean byLines;
  private final DocumentSplitter documents;

  private JobFile(Path path, InputStream bytes) throws IOException {
    this.path = path;
    this.byLines = path.toString().toLowerCase(Locale.ROOT).endsWith(".jsonl");
    this.documents = new DocumentSplitter(bytes, byLines);
  }

  /** Opens a file in UTF-8 or UTF-16. */
  public static JobFile open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException(path + ": is a folder, not a job file");
    }
    if (!Files.isReadable(path)) {
      throw new IOException(
          path + (Files.notExists(path) ? ": no such file" : ": permission denied"));
    }
    InputStream bytes = Files.newInputStream(path);
    try {
      return new JobFile(path, bytes);
    } catch (IOException e) {
      bytes.close();
      throw new IOException(path + ": " + e.getMessage(), e);
    }
  }

  /** Returns whether the file is JSON Lines, with one job on each line. */
  public boolean isJsonLines() {
    return byLines;
  }

  /**
   * Returns the next job, or null after the last.
   *
   * @throws JobFormatException if the next document is not a job; those after it can still be read
   */
  public @Nullable VspmJob read() throws IOException {
    String text = documents.next();
    if (text == null) {
      return null;
    }
    try {
      return VspmJob.parse(text, path.resolveSibling(""));
    } catch (JobFormatException e) {
      throw new JobFormatException(
          path + (byLines ? ":" + documents.line() : "") + ": " + e.getMessage());
    }
  }

  @Override
  public void close() throws IOException {
    documents.close();
  }
}
