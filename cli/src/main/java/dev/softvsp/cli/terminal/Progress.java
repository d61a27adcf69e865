package dev.softvsp.cli.terminal;

import java.time.Duration;
import java.util.OptionalLong;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a progress bar on a terminal. A short run shows none, and does not load the library. */
public final class Progress implements AutoCloseable {
  private static final long DELAY_NANOS = 400_000_000;
  private static final int UPDATE_MILLIS = 200;
  private static final int COLUMNS = 76;

  private final Terminal terminal;
  private final OptionalLong total;
  private final boolean wanted;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private long frames;

  /** Starts counting towards a total, if one is known. */
  public Progress(Terminal terminal, OptionalLong total) {
    this.terminal = terminal;
    this.total = total;
    wanted = terminal.showsProgress() && total.orElse(Long.MAX_VALUE) > 1;
  }

  /** Counts a frame. */
  public void step() {
    if (++frames == 1) {
      terminal.releaseNotes();
    }
    if (bar != null) {
      bar.step();
    } else if (wanted && frames > 1 && System.nanoTime() - start > DELAY_NANOS) {
      bar = show();
    }
  }

  private ProgressBar show() {
    return new ProgressBarBuilder()
        .setInitialMax(total.orElse(-1))
        .startsFrom(frames, Duration.ofNanos(System.nanoTime() - start))
        .setUnit(" frames", 1)
        .showSpeed()
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(UPDATE_MILLIS)
        // The library's own consumer would query the terminal through stdin, which may hold frames.
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
        .build();
  }

  private void draw(String line) {
    terminal.err().append('\r').append(line).flush();
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      terminal.err().println();
    }
  }
}
