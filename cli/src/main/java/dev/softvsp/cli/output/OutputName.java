package dev.softvsp.cli.output;

import dev.softvsp.cli.input.FileNames;
import dev.softvsp.cli.terminal.Signals;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameWriter;
import dev.softvsp.io.StreamHeader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A name that results are written to: a file, a numbered series, or {@code -}. */
public record OutputName(String name, Terminal terminal) {
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  /** Refuses an empty name, and binary output to a terminal. */
  public OutputName {
    FileNames.requireNamed(name);
    if (name.equals(FileNames.PIPE) && terminal.outIsScreen()) {
      throw new UsageException("standard output is a terminal; pipe it on, or name a file");
    }
  }

  public boolean isPipe() {
    return name.equals(FileNames.PIPE);
  }

  /** Starts the output. */
  public FrameWriter create(Container container, StreamHeader header) throws IOException {
    return isPipe()
        ? FrameWriter.create(terminal.bytesOut(), toString(), container, header)
        : FrameWriter.create(Path.of(name), container, header);
  }

  /** Returns whether this is one file, which is replaced atomically. */
  public boolean isReplacedAtomically() {
    Path path = Path.of(name);
    boolean inPlace =
        isPipe()
            || path.startsWith("/dev/fd")
            || path.startsWith("/proc")
            || path.equals(STANDARD_OUTPUT);
    return !inPlace
        && !FileNames.isSeries(name)
        && (!Files.exists(path) || Files.isRegularFile(path));
  }

  /** Refuses to write over any of some files that the command reads, by whatever name. */
  public void requireNoOverwrite(List<Path> read) throws IOException {
    Optional<Path> clash =
        read.isEmpty() ? Optional.empty() : Overwrites.find(existingFiles(), read);
    if (clash.isPresent()) {
      throw new UsageException(
          this + " would overwrite " + clash.get() + ", which is being read; name another file");
    }
  }

  private List<Path> existingFiles() {
    if (isPipe()) {
      return terminal.isSystem() ? List.of(STANDARD_OUTPUT) : List.of();
    }
    return FileNames.isSeries(name) ? FileNames.series(name) : List.of(Path.of(name));
  }

  /** Fails if a piped input ended because of Ctrl-C. Call it before the outputs are committed. */
  public static void requireNotInterrupted(
      String input, List<OutputName> outputs, Terminal terminal) throws IOException {
    for (OutputName output : outputs) {
      if (terminal.isSystem()
          && output.isReplacedAtomically()
          && FileNames.filesRead(input, terminal).isEmpty()) {
        Signals.requireNone();
        return;
      }
    }
  }

  @Override
  public String toString() {
    return isPipe() ? "standard output" : name;
  }
}
