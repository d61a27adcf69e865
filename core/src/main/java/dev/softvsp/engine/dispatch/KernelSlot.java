package dev.softvsp.engine.dispatch;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Stage;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The kernel that a stage runs: its plain one, until the choice has been made once and for all. */
public final class KernelSlot {
  private final Stage.Compute stage;
  private final AtomicBoolean tried = new AtomicBoolean();
  private volatile @Nullable Kernel chosen;
  private volatile boolean warm;

  public KernelSlot(Stage.Compute stage) {
    this.stage = stage;
  }

  public Stage.Compute stage() {
    return stage;
  }

  public Kernel kernel() {
    Kernel kernel = chosen;
    return kernel == null ? stage.kernel() : kernel;
  }

  /** Takes effect from the next run. */
  public void choose(Kernel kernel) {
    chosen = kernel;
  }

  /** Returns true once only, so that a caller's thread is not delayed by a twin on every run. */
  boolean claimFirstTry() {
    return !tried.getAndSet(true);
  }

  boolean isDecided() {
    return chosen != null;
  }

  /** Whether the plain kernel has been run until it is compiled, with this stage's settings. */
  boolean isWarm() {
    return warm;
  }

  void markWarm() {
    warm = true;
  }

  boolean isVector() {
    return kernel().getClass() != kind();
  }

  /**
   * The plain kernel's class. The JIT compiles by class, so stages of one class warm up together.
   */
  Class<?> kind() {
    return stage.kernel().getClass();
  }

  /** The bytes in a row of the first input or the first output, whichever is wider. */
  int rowBytes() {
    return Math.max(
        stage.width(0), stage.inputs().isEmpty() ? 0 : stage.inputs().getFirst().width());
  }

  /** Says which kernel is active, for {@code explain()}. */
  public String status() {
    if (!isDecided()) {
      return "scalar for now";
    }
    return isVector() ? "vector" : "scalar";
  }
}
