package dev.softvsp.cli.histogram;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Passes each frame's histograms to several sinks, in order. */
final class SinkGroup implements HistogramSink {
  private final List<HistogramSink> sinks = new ArrayList<>();

  void add(HistogramSink sink) {
    sinks.add(sink);
  }

  @Override
  public void accept(FrameHistograms histograms) throws IOException {
    for (HistogramSink sink : sinks) {
      sink.accept(histograms);
    }
  }

  @Override
  public void finish() throws IOException {
    for (HistogramSink sink : sinks) {
      sink.finish();
    }
  }

  @Override
  public void close() throws IOException {
    if (!sinks.isEmpty()) {
      try (HistogramSink _ = sinks.removeLast()) {
        close();
      }
    }
  }
}
