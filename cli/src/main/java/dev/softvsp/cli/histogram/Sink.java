package dev.softvsp.cli.histogram;

import java.io.Closeable;
import java.io.IOException;

/** Takes each frame's reading. Closing it before it is finished leaves no file behind. */
interface Sink extends Closeable {
  void accept(Reading reading) throws IOException;

  void finish() throws IOException;

  @Override
  default void close() throws IOException {}
}
