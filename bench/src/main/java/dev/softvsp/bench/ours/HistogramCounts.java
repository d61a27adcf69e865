package dev.softvsp.bench.ours;

import dev.softvsp.Meter;
import dev.softvsp.Pipeline;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.pictures.MemoryKind;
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
public final class HistogramCounts {
  public static final int BINS = 64;
  public static final FrameLayout COUNTS = FrameLayout.of(PixelFormat.GREY, BINS * Long.BYTES, 3);

  private HistogramCounts() {}

  public static Work ours(Frame in, Frame out) {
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

  public static void write(Frame out, IntBinaryOperator countOfChannelAndBin) {
    long[] counts = new long[3 * BINS];
    Arrays.setAll(counts, i -> countOfChannelAndBin.applyAsInt(i / BINS, i % BINS));
    MemoryKind.of(out).copyFrom(MemorySegment.ofArray(counts));
  }
}
