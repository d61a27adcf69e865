package dev.softvsp.bench.quality;

import dev.softvsp.Deinterlacer;
import dev.softvsp.bench.peers.Deinterlacing;
import dev.softvsp.bench.peers.FilterGraph;
import dev.softvsp.bench.pictures.Clip;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Scan;
import dev.softvsp.ops.DeinterlaceMode;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** Each filter's luma PSNR against the clip that was woven, from the error over all its frames. */
record DeinterlaceScore(String source, double ours, double spatial, double bwdif, double yadif) {
  static DeinterlaceScore of(String source, Clip clip, Scan order) {
    List<Frame> woven = clip.weave(order, MemoryKind.NATIVE);
    return new DeinterlaceScore(
        source,
        ours(DeinterlaceMode.ADAPTIVE, clip, woven),
        ours(DeinterlaceMode.SPATIAL, clip, woven),
        ffmpeg("bwdif", clip, woven),
        ffmpeg("yadif", clip, woven));
  }

  static DeinterlaceScore mean(String source, List<DeinterlaceScore> scores) {
    return new DeinterlaceScore(
        source,
        mean(scores, DeinterlaceScore::ours),
        mean(scores, DeinterlaceScore::spatial),
        mean(scores, DeinterlaceScore::bwdif),
        mean(scores, DeinterlaceScore::yadif));
  }

  private static double mean(
      List<DeinterlaceScore> scores, ToDoubleFunction<DeinterlaceScore> column) {
    return scores.stream().mapToDouble(column).average().orElseThrow();
  }

  /** Returns adaptive mode's lead over the better of 2d and bwdif, which is 0 if both are exact. */
  double gap() {
    double rival = Math.max(spatial, bwdif);
    return ours == rival ? 0 : ours - rival;
  }

  private static double ours(DeinterlaceMode mode, Clip clip, List<Frame> woven) {
    Deinterlacer filter = Deinterlacing.of(mode, woven.getFirst().layout());
    var scorer = new Scorer(clip, filter::hasNext, filter::next);
    for (Frame frame : woven) {
      filter.push(frame);
      scorer.drain();
    }
    filter.flush();
    return scorer.finish();
  }

  private static double ffmpeg(String name, Clip clip, List<Frame> woven) {
    try (FilterGraph filter = Deinterlacing.ffmpeg(name, woven)) {
      var scorer = new Scorer(clip, filter::pull, filter::copyResult);
      for (int frame = 0; frame < woven.size(); frame++) {
        filter.push();
        scorer.drain();
      }
      filter.flush();
      return scorer.finish();
    }
  }

  /** Compares a filter's frames with the originals, in order. */
  private static final class Scorer {
    private final List<Frame> originals;
    private final BooleanSupplier ready;
    private final Consumer<Frame> take;
    private final Psnr psnr = new Psnr();
    private int seen;

    Scorer(Clip clip, BooleanSupplier ready, Consumer<Frame> take) {
      this.originals = clip.pictures();
      this.ready = ready;
      this.take = take;
    }

    void drain() {
      FrameLayout layout = originals.getFirst().layout();
      byte[] actual = new byte[Math.toIntExact(layout.byteSize())];
      while (ready.getAsBoolean()) {
        take.accept(Frame.wrap(layout, actual));
        byte[] expected = MemoryKind.bytes(originals.get(seen++));
        psnr.add(actual, expected, layout.width() * layout.height());
      }
    }

    double finish() {
      drain();
      int fields = originals.size() / 2 * 2;
      if (seen != fields) {
        throw new IllegalStateException(fields + " fields gave " + seen + " frames");
      }
      return psnr.decibels();
    }
  }
}
