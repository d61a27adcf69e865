package dev.softvsp.bench;

import dev.softvsp.Meter;
import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.histogram.ChannelHistogram;
import dev.softvsp.histogram.ChannelProbe;
import dev.softvsp.histogram.HistogramMode;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Counts three 64-bin histograms. Each side publishes its counts as a frame, to be compared. */
final class Histograms {
  static final int BINS = 64;
  static final FrameLayout COUNTS = FrameLayout.of(PixelFormat.GREY, BINS * Long.BYTES, 3);

  private Histograms() {}

  static Work ours(Frame in, Frame out) {
    ChannelProbe probe = ChannelProbe.of(HistogramMode.CHANNELS_64);
    Meter meter = Pipeline.from(in.layout()).measure(probe).toMeter();
    return new Work() {
      @Override
      public void run() {
        meter.run(in);
      }

      @Override
      public void warmUp() {
        meter.warmUp();
      }

      @Override
      public void publish() {
        ChannelHistogram counts = meter.run(in).get(probe);
        write(out, (channel, bin) -> (int) counts.bins(channel)[bin]);
      }
    };
  }

  static void write(Frame out, IntBinaryOperator countOfChannelAndBin) {
    long[] counts = new long[3 * BINS];
    Arrays.setAll(counts, i -> countOfChannelAndBin.applyAsInt(i / BINS, i % BINS));
    Memory.of(out).copyFrom(MemorySegment.ofArray(counts));
  }
}
