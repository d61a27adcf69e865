package dev.softvsp.cli.pipeline;

import dev.softvsp.cli.flags.WholeNumbers;
import dev.softvsp.cli.input.InputFrames;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.ops.Convention;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that apply to the whole pipeline. */
public final class PipelineOptions {
  /**
   * A single frame below this size uses one thread. It finishes before the JIT has optimised the
   * kernels, and until then threads contend for the JIT's profiling counters.
   */
  private static final int SINGLE_THREAD_PIXELS = 3_000_000;

  @Mixin ColorOptions color = new ColorOptions();

  @Option(
      names = "--hardware",
      description = "Give what an R-Car board gives, not what video software does.")
  boolean hardware;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = WholeNumbers.Positive.class,
      description = "Threads for each frame (default: one per processor).")
  @Nullable Integer threads;

  @Option(names = "--explain", description = "Print the plan and its kernels on stderr.")
  boolean explain;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no notes and no progress.")
  boolean quiet;

  /** Starts a run. Its notes wait for the first frame, so that an early error is printed alone. */
  public void begin(Terminal terminal) {
    terminal.holdNotes();
    if (quiet) {
      terminal.beQuiet();
    }
  }

  public ColorOptions color() {
    return color;
  }

  /** Returns a layout with whatever the colour flags say in place of what it assumed. */
  public FrameLayout colored(FrameLayout layout) {
    return color.apply(layout, convention());
  }

  /** Returns the threads for each of an input's frames. */
  public int threadsFor(InputFrames input) {
    if (threads != null) {
      return threads;
    }
    FrameLayout layout = input.header().layout();
    boolean brief =
        input.expectedFrames().orElse(0) == 1
            && (long) layout.width() * layout.height() < SINGLE_THREAD_PIXELS;
    return brief ? 1 : Runtime.getRuntime().availableProcessors();
  }

  /** Prints a plan's description, if that was asked for. */
  public void explain(Supplier<String> plan, Terminal terminal) {
    if (explain) {
      terminal.err().println(plan.get().stripTrailing());
    }
  }

  public Convention convention() {
    return hardware ? Convention.HARDWARE : Convention.DEFAULT;
  }
}
