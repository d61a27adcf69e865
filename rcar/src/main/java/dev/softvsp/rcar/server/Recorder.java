package dev.softvsp.rcar.server;

import dev.softvsp.frame.Frame;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Records jobs in a folder, numbering them on from the highest that is there. */
public final class Recorder {
  private static final Pattern NAME = Pattern.compile("job-(\\d{1,18})\\..*");

  /** Saves a job's output as a PNG file. */
  public interface PngWriter {
    void write(Frame picture, Path file) throws IOException;
  }

  private final Path folder;
  private final @Nullable PngWriter pictures;
  private final Consumer<String> log;
  private final AtomicLong last = new AtomicLong();

  /** Makes the folder if need be. */
  public Recorder(Path folder, @Nullable PngWriter pictures, Consumer<String> log)
      throws IOException {
    this.folder = folder;
    this.pictures = pictures;
    this.log = log;
    try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
      files
          .map(file -> NAME.matcher(file.getFileName().toString()))
          .filter(Matcher::matches)
          .forEach(name -> last.accumulateAndGet(Long.parseLong(name.group(1)), Math::max));
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
    } catch (IOException e) {
      throw new IOException(folder + ": cannot record there: " + FailureText.cause(e), e);
    }
  }

  /**
   * Records a job that is about to run. If that fails, it logs why and returns null; the job still
   * runs.
   */
  @Nullable Recording begin(Task task, JobMemory memory) {
    try {
      Recording recording = new Recording(folder, claim(), pictures, log);
      recording.begin(task.replay(memory), memory);
      return recording;
    } catch (IOException e) {
      log.accept(folder + ": a job was not recorded: " + FailureText.cause(e));
      return null;
    }
  }

  /**
   * Reserves the next free name by creating its job file, which is atomic even if several servers
   * share the folder.
   */
  private String claim() throws IOException {
    while (true) {
      String name = String.format(Locale.ROOT, "job-%04d", last.incrementAndGet());
      try {
        Files.createFile(folder.resolve(name + ".json"));
        return name;
      } catch (FileAlreadyExistsException _) {
        // Try the next number.
      }
    }
  }
}
