package dev.softvsp.cli.output;

import dev.softvsp.frame.Frame;
import dev.softvsp.io.FrameWriter;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Writes one frame on another thread while the caller reads and makes the next. */
public final class WriteBehind implements AutoCloseable {
  private final FrameWriter writer;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().daemon().name("softvsp-write").factory());
  private @Nullable Future<?> pending;

  public WriteBehind(FrameWriter writer) {
    this.writer = writer;
  }

  /** Starts on a frame once the last is written. Its memory is in use until the next call. */
  public void write(Frame frame) throws IOException {
    await();
    pending =
        thread.submit(
            () -> {
              writer.write(frame);
              return frame;
            });
  }

  /** Waits until the writer is free, and throws what the last write threw. */
  public void await() throws IOException {
    Future<?> last = pending;
    pending = null;
    try {
      if (last != null) {
        last.get();
      }
    } catch (ExecutionException e) {
      switch (e.getCause()) {
        case IOException fault -> throw fault;
        case RuntimeException fault -> throw fault;
        case Error fault -> throw fault;
        case null, default -> throw new IOException(e);
      }
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Lets a write finish, so that a pipe gets whole frames even when the input fails. */
  @Override
  public void close() {
    thread.close();
  }
}
