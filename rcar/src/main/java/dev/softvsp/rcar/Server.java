package dev.softvsp.rcar;

import dev.softvsp.frame.Frame;
import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.server.Recorder;
import dev.softvsp.rcar.server.Service;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the manager for other processes: C programs that use SoftVSP's {@code libvspm} and {@code
 * libmmngr}. They reach it through a Unix socket that only its owner can use, and keep their pixels
 * in shared memory. A client that dies loses its own jobs and memory, and no more.
 *
 * {@snippet :
 * try (Server server = Server.builder().chip(Chip.M3).start()) {
 *   program.environment().put("SOFTVSP_SOCKET", server.socket().toString());
 *   program.start().waitFor();
 * }
 * }
 */
public final class Server implements AutoCloseable {
  private final Service service;
  private final Consumer<String> log;

  /** Saves a recorded job's output as a PNG file. Several threads may call it at once. */
  @FunctionalInterface
  public interface PictureWriter {
    /** Writes the picture, which is valid only during the call. */
    void write(Frame picture, Path file) throws IOException;
  }

  /** Chooses how a server runs, and starts it. Every setting has a default. */
  public static final class Builder {
    private @Nullable Path socket;
    private Chip chip = Chip.H3;
    private @Nullable Path recordings;
    private Recorder.@Nullable PngWriter pictures;
    private Consumer<String> log = System.err::println;

    private Builder() {}

    /** Sets where to listen. The default is a new path in a private folder. */
    public Builder socket(Path socket) {
      this.socket = socket.toAbsolutePath();
      return this;
    }

    /** Sets the chip whose channels the server offers. The default is {@link Chip#H3}. */
    public Builder chip(Chip chip) {
      this.chip = Objects.requireNonNull(chip);
      return this;
    }

    /** Records each job in a folder, as a job file with its buffers. */
    public Builder recordTo(Path folder) {
      this.recordings = Objects.requireNonNull(folder);
      this.pictures = null;
      return this;
    }

    /** Records each job in a folder, and saves its output as a picture too. */
    public Builder recordTo(Path folder, PictureWriter pictures) {
      this.recordings = Objects.requireNonNull(folder);
      this.pictures = pictures::write;
      return this;
    }

    /**
     * Sets the log, which receives one line for each refusal and warning and may be called from any
     * thread. The default is standard error.
     */
    public Builder log(Consumer<String> log) {
      this.log = Objects.requireNonNull(log);
      return this;
    }

    /**
     * Starts a server on daemon threads. Sockets and shared memory that a dead server left behind
     * are removed.
     *
     * @throws IOException if the socket's path holds a live server or is no socket, or a folder is
     *     unusable
     */
    public Server start() throws IOException {
      Recorder recorder = recordings == null ? null : new Recorder(recordings, pictures, log);
      return new Server(Service.start(socket, chip, recorder, log), log);
    }
  }

  private Server(Service service, Consumer<String> log) {
    this.service = service;
    this.log = log;
  }

  /** Returns a builder with the default settings. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the socket's absolute path, which clients take from {@code SOFTVSP_SOCKET}. */
  public Path socket() {
    return service.socket();
  }

  /** Disconnects every client, waits for running jobs, and removes the socket and all memory. */
  @Override
  public void close() {
    try {
      service.close();
    } catch (IOException e) {
      log.accept("cannot remove " + e.getMessage());
    }
  }
}
