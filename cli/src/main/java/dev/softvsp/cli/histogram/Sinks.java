package dev.softvsp.cli.histogram;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Passes each frame's histograms to several sinks, in order. */
final class Sinks implements Sink {
  private final List<Sink> sinks = new ArrayList<>();

  void add(Sink sink) {
    sinks.add(sink);
  }

  @Override
  public void accept(Reading histograms) throws IOException {
    for (Sink sink : sinks) {
      sink.accept(histograms);
    }
  }

  @Override
  public void finish() throws IOException {
    for (Sink sink : sinks) {
      sink.finish();
    }
  }

  @Override
  public void close() throws IOException {
    if (!sinks.isEmpty()) {
      try (Sink _ = sinks.removeLast()) {
        close();
      }
    }
  }
}
