package dev.softvsp.cli.histogram;

import java.io.Closeable;
import java.io.IOException;

/**
 * Writes or shows each frame's histograms. Closing it before it is finished leaves no file behind.
 */
interface HistogramSink extends Closeable {
  void accept(FrameHistograms histograms) throws IOException;

  void finish() throws IOException;

  @Override
  default void close() throws IOException {}
}
