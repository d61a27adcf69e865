package dev.softvsp.rcar;

import dev.softvsp.frame.Frame;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the manager for other processes. */
public final class Server implements AutoCloseable {
  private final Path socket;

  /** Saves a recorded job's output as a PNG file. */
  @FunctionalInterface
  public interface PictureWriter {
    void write(Frame picture, Path file) throws IOException;
  }

  private Server(Path socket) {
    this.socket = socket;
  }

  public static Server start(
      Path socket,
      Device device,
      @Nullable Path recordFolder,
      PictureWriter pictures,
      Consumer<String> log)
      throws IOException {
    throw new IOException("the server is not built yet");
  }

  public Path socket() {
    return socket;
  }

  @Override
  public void close() {}
}
