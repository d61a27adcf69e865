package dev.softvsp.engine.run;

import dev.softvsp.engine.dispatch.KernelSlot;
import dev.softvsp.engine.graph.InFrames;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Staging;
import dev.softvsp.engine.graph.Streaming;
import dev.softvsp.engine.graph.Writing;
import dev.softvsp.engine.measure.Tap;
import dev.softvsp.engine.run.FrameRows.Reach;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows of a stage that runs a kernel. */
final class KernelRing extends Ring {
  private static final int APART = Integer.MIN_VALUE;

  private final KernelSlot slot;
  private final Tap[] inputs;
  private final int[] outputOffsets;
  private final Rows rows;

  /** How far each input lies from the one before, if both are always in one slot of one ring. */
  private final int[] distances;

  private final FrameRows[] inputFrames;
  private final FrameRows[] outputFrames;

  /** For each output, the plane that it is, if nothing else reads it. */
  private final @Nullable PlaneRows[] targets;

  // What holds for one run.
  private Kernel kernel;
  private boolean readsFrames;
  private boolean overshoots;

  KernelRing(
      Pass pass, KernelSlot slot, Tap[] inputs, byte[] memory, float[] scratch, Staging staging) {
    super(pass, slot.stage());
    this.slot = slot;
    this.inputs = inputs;
    distances = new int[inputs.length];
    for (int i = 1; i < inputs.length; i++) {
      Tap before = inputs[i - 1];
      boolean together =
          before.ring().equals(inputs[i].ring()) && Arrays.equals(before.rows(), inputs[i].rows());
      distances[i] = together ? inputs[i].offset() - before.offset() : APART;
    }
    inputFrames = new FrameRows[inputs.length];
    Arrays.setAll(inputFrames, _ -> new FrameRows());
    kernel = slot.kernel();
    outputOffsets = new int[slot.stage().outputCount()];
    Arrays.setAll(outputOffsets, output -> Pass.outputOffset(slot.stage(), output));
    outputFrames = new FrameRows[outputOffsets.length];
    targets = new PlaneRows[outputOffsets.length];
    rows =
        new Rows(memory, new int[inputs.length], new int[outputOffsets.length], scratch, staging);
    for (int o = 0; o < outputOffsets.length; o++) {
      outputFrames[o] = new FrameRows();
      rows.wanted()[o] = pass.usesOf(slot.stage(), o) > 0;
    }
  }

  void mayWriteTo(int output, PlaneRows plane) {
    targets[output] = plane;
  }

  @Override
  void begin() {
    super.begin();
    kernel = slot.kernel();

    if (kernel instanceof Streaming vector) {

      Streaming.InPlace inPlace = vector.inPlace();

      attachInputs(inPlace.inputs(), inPlace.readsInts() ? Reach.NATIVE_AND_INTS : Reach.NATIVE);

      if (vector.needsInputsAlike() && !areAlike(inPlace.inputs())) {
        release(inputFrames);
      }
      for (int o = 0; o < outputFrames.length; o++) {
        attachOutput(
            o, inPlace.output(), inPlace.writesInts() ? Reach.NATIVE_AND_INTS : Reach.NATIVE);
      }
    } else if (kernel instanceof InFrames plain) {

      attachInputs(inputs.length, Reach.NO_MORE);

      if (!areInputsInOneArray()) {
        release(inputFrames);
      }
      for (int o = 0; o < outputFrames.length; o++) {
        attachOutput(
            o, plain.writing(), plain.writing() == Writing.BY_COPY ? Reach.ANY : Reach.NO_MORE);
      }
    }
    readsFrames = false;
    for (FrameRows frame : inputFrames) {
      readsFrames |= frame.isAttached();
    }
  }

  private void attachInputs(int count, Reach reach) {
    for (int i = 0; i < count; i++) {
      if (inputs[i].ring() instanceof Read read) {
        inputFrames[i].attach(
            read.source().plane(), inputs[i].offset(), slot.stage().inputs().get(i).width(), reach);
      }
    }
  }

  private boolean areAlike(int count) {
    for (int i = 1; i < count; i++) {
      if (!inputFrames[i].isLike(inputFrames[0])) {
        return false;
      }
    }
    return true;
  }

  private boolean areInputsInOneArray() {
    for (FrameRows frame : inputFrames) {
      if (!frame.sharesArrayWith(inputFrames[0])) {
        return false;
      }
    }
    return true;
  }

  private void attachOutput(int output, Writing writing, Reach reach) {
    PlaneRows target = targets[output];
    overshoots = writing == Writing.OVERSHOOTING;
    if (target == null || writing == Writing.NEVER) {
      return;
    }
    int width = slot.stage().width(output);
    // What is spoilt must be the start of the next row, and that must be written after this one.
    if (!overshoots || (target.isContiguous(width) && width >= Rows.SLACK && targets.length == 1)) {
      outputFrames[output].attach(target.plane(), 0, width, reach);
    }
  }

  @Override
  void end() {
    release(inputFrames);
    release(outputFrames);
    for (Port port : rows.ports()) {
      port.release();
    }
  }

  private static void release(FrameRows[] frames) {
    for (FrameRows frame : frames) {
      frame.release();
    }
  }

  /**
   * Makes row {@code y} of an output as a row of the frame, if it can. With several outputs, the
   * two must be the same.
   *
   * @param isLast whether this thread will not go on to the frame's next row
   */
  boolean writeInPlace(int output, int y, int frameRow, boolean isLast) {
    if (!outputFrames[output].isAttached() || (overshoots && isLast)) {
      return false;
    } else if (outputFrames.length > 1) {
      row(y);
    } else {
      outputFrames[0].lend(frameRow, rows.target(0));
      compute(y);
    }
    return true;
  }

  @Override
  void fill(int y, int at) {
    for (int o = 0; o < outputOffsets.length; o++) {
      rows.out()[o] = at + outputOffsets[o];
      if (outputFrames.length > 1 && outputFrames[o].isAttached()) {
        outputFrames[o].lend(y, rows.target(o));
      } else {
        rows.target(o).pointAt(rows.memory(), rows.out()[o]);
      }
    }
    compute(y);
  }

  private void compute(int y) {
    int[] in = rows.in();
    boolean lends = readsFrames && haveSlack(y);
    boolean followsBuffer = false;
    for (int i = 0; i < inputs.length; i++) {
      Port port = rows.source(i);
      if (lends && inputFrames[i].isAttached()) {
        inputFrames[i].lend(inputs[i].rows()[y], port);
        in[i] = (int) port.at();
        followsBuffer = false;
      } else {
        in[i] = followsBuffer && distances[i] != APART ? in[i - 1] + distances[i] : inputs[i].at(y);
        port.pointAt(rows.memory(), in[i]);
        followsBuffer = true;
      }
    }
    kernel.run(rows, y);
  }

  /** A row at an end of its memory is copied, and then so are the others, to be like it. */
  private boolean haveSlack(int y) {
    for (int i = 0; i < inputs.length; i++) {
      if (inputFrames[i].isAttached() && !inputFrames[i].hasSlackAround(inputs[i].rows()[y])) {
        return false;
      }
    }
    return true;
  }
}
