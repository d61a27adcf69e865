package dev.softvsp.io.stream;

import dev.softvsp.frame.Frame;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives the frames of one file. Messages leave out the file's name, which the caller adds. */
public interface Decoder extends Closeable {
  /** Returns the next frame, or null at the end. The call after may overwrite it. */
  @Nullable Frame next() throws IOException;

  /** Skips a frame, and returns whether there was one. */
  default boolean skip() throws IOException {
    return next() != null;
  }

  /** Returns how many frames are likely still to come, or 0 if there is no telling. */
  default long framesLeft() throws IOException {
    return 0;
  }

  /** Returns the EXIF orientation of the latest frame, 1 to 8. */
  default int orientation() {
    return 1;
  }

  /** Frees what the decoder holds. Its input stays open. */
  @Override
  default void close() throws IOException {}
}
