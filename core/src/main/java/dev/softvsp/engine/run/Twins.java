package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Stage;
import java.util.List;

/** A stage's scalar kernel, replaced by its vector twin once that is known to be faster. */
final class Twins {
  /** How far the choice has come. */
  enum Standing {
    /** Nothing has been tried on this stage. */
    NEW,
    /** Only a trial can tell. */
    OPEN,
    /** Scalar until the next trial. */
    LOST,
    FINAL
  }

  private final Stage.Compute stage;
  private final List<?> kind;
  private volatile Kernel active;
  private volatile Standing standing = Standing.NEW;

  Twins(Stage.Compute stage) {
    this.stage = stage;
    active = stage.kernel();
    kind =
        List.of(
            active.getClass(),
            stage.inputs().size(),
            Integer.highestOneBit(width()),
            Integer.highestOneBit(stage.width(0)));
  }

  Stage.Compute stage() {
    return stage;
  }

  /** Is equal for stages so alike that one trial speaks for them all. */
  List<?> kind() {
    return kind;
  }

  /** The bytes in a row of the first input. */
  int width() {
    return stage.inputs().isEmpty() ? stage.width(0) : stage.inputs().getFirst().width();
  }

  Kernel active() {
    return active;
  }

  Standing standing() {
    return standing;
  }

  boolean isSettled() {
    return standing == Standing.LOST || standing == Standing.FINAL;
  }

  boolean isVector() {
    return active.getClass() != stage.kernel().getClass();
  }

  /** Changes the standing, unless another thread has settled it for good. */
  synchronized void stand(Standing next) {
    if (standing != Standing.FINAL) {
      standing = next;
    }
  }

  synchronized void settleOn(Kernel kernel) {
    active = kernel;
    standing = Standing.FINAL;
  }
}
