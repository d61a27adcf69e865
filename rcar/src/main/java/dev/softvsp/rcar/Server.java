package dev.softvsp.rcar;

import dev.softvsp.frame.Frame;
import dev.softvsp.rcar.server.Recorder;
import dev.softvsp.rcar.server.Service;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the manager for other processes: C programs that use SoftVSP's {@code libvspm} and {@code
 * libmmngr}. They reach it through a Unix socket that only its owner can use, and keep their pixels
 * in shared memory. A client that dies or misbehaves loses its own jobs and memory, and no more.
 *
 * {@snippet :
 * try (Server server = Server.start(socket, Device.H3, null, (_, _) -> {}, System.err::println)) {
 *   program.environment().put("SOFTVSP_SOCKET", server.socket().toString());
 *   program.start().waitFor();
 * }
 * }
 */
public final class Server implements AutoCloseable {
  private final Path socket;
  private final Service service;
  private final Consumer<String> log;

  /** Saves a recorded job's output as a PNG file. Several threads may call it at once. */
  @FunctionalInterface
  public interface PictureWriter {
    /** Writes the picture, which is valid only during the call. */
    void write(Frame picture, Path file) throws IOException;
  }

  private Server(Path socket, Service service, Consumer<String> log) {
    this.socket = socket;
    this.service = service;
    this.log = log;
  }

  /**
   * Starts a server on daemon threads. What a dead server left behind is removed.
   *
   * @param device whose channels to offer; {@link Device#FULL} sizes them to this computer
   * @param recordFolder where to keep each job as a job file with its buffers, or null
   * @param pictures is called only when jobs are recorded
   * @param log takes a line for each refusal and warning, from any thread
   * @throws IOException if the path holds a live server or is no socket, or a folder is unusable
   */
  public static Server start(
      Path socket,
      Device device,
      @Nullable Path recordFolder,
      PictureWriter pictures,
      Consumer<String> log)
      throws IOException {
    Path path = socket.toAbsolutePath();
    Recorder recorder = recordFolder == null ? null : new Recorder(recordFolder, pictures, log);
    return new Server(path, Service.start(path, device.chip(), recorder, log), log);
  }

  /** Returns the socket's absolute path, which clients take from {@code SOFTVSP_SOCKET}. */
  public Path socket() {
    return socket;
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
