package dev.softvsp.bench.peers;

import dev.softvsp.Deinterlacer;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.bench.pictures.Pan;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Scan;
import dev.softvsp.ops.DeinterlaceMode;
import dev.softvsp.ops.OutputRate;
import java.util.List;

/** Sets up SoftVSP and FFmpeg to de-interlace at field rate. */
public final class Deinterlacing {
  /** The frames that either side holds at once. The timed work cycles through this many. */
  private static final int FRAMES = 3;

  private static final Pan MOTION = new Pan(3, 0.5);

  private Deinterlacing() {}

  public static Deinterlacer of(DeinterlaceMode mode, FrameLayout interlaced) {
    return Deinterlacer.of(interlaced, mode, OutputRate.FIELD, b -> b.to(interlaced.format()));
  }

  /** Returns FFmpeg's {@code bwdif} or {@code yadif}, set for these frames. */
  public static FilterGraph ffmpeg(String filter, List<Frame> frames) {
    String parity = frames.getFirst().layout().scan() == Scan.TOP_FIELD_FIRST ? "tff" : "bff";
    return FilterGraph.of(filter + "=mode=send_field:deint=all:parity=" + parity, frames);
  }

  public static Work ours(Frame picture, Frame out) {
    List<Frame> frames = moving(picture);
    Deinterlacer deinterlacer = of(DeinterlaceMode.ADAPTIVE, frames.getFirst().layout());
    return primed(
        new Work() {
          private int next;

          @Override
          public void run() {
            deinterlacer.pushWithoutCopy(frames.get(next));
            next = (next + 1) % FRAMES;
            while (deinterlacer.hasNext()) {
              deinterlacer.next(out);
            }
          }

          @Override
          public void warmUp() {
            deinterlacer.warmUp();
          }
        });
  }

  public static Work bwdif(Frame picture, Frame out) {
    return primed(ffmpeg("bwdif", moving(picture)).into(out));
  }

  /** Pans over the picture, because a filter may take a fast path where nothing moves. */
  private static List<Frame> moving(Frame picture) {
    FrameLayout layout = picture.layout();
    return MOTION
        .over(picture, layout.width(), layout.height(), 2 * FRAMES)
        .weave(Scan.TOP_FIELD_FIRST, MemoryKind.holding(picture));
  }

  /** Fills the history, so that the next run gives the middle frame's two fields. */
  private static Work primed(Work work) {
    try {
      for (int frame = 1; frame < FRAMES; frame++) {
        work.run();
      }
      return work;
    } catch (Throwable failure) {
      throw new IllegalStateException(failure.getMessage(), failure);
    }
  }
}
