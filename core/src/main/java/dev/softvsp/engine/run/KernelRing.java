package dev.softvsp.engine.run;

import dev.softvsp.engine.dispatch.KernelSlot;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.Staging;
import dev.softvsp.engine.graph.WriteMode;
import dev.softvsp.engine.run.InPlacePlane.Access;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ring buffer of a stage that runs a kernel. It lets the kernel work in place where it can. */
final class KernelRing extends Ring {
  private static final int UNRELATED = Integer.MIN_VALUE;

  private final KernelSlot slot;
  private final Reader[] inputs;
  private final int[] outputOffsets;
  private final KernelRows rows;

  /**
   * The distance of each input from the one before, if both always lie in the same slot of one
   * ring, which saves a look-up; otherwise {@link #UNRELATED}.
   */
  private final int[] distances;

  private final InPlacePlane[] inputFrames;
  private final InPlacePlane[] outputFrames;

  /** For each output, the plane that it may be written straight to, or null. */
  private final @Nullable PlaneCopier[] targets;

  // These are set at the start of each run.
  private Kernel kernel;
  private boolean readsFrames;
  private boolean overshoots;

  KernelRing(
      Pass pass,
      KernelSlot slot,
      Reader[] inputs,
      byte[] memory,
      float[] scratch,
      Staging staging) {
    super(pass, slot.stage());
    this.slot = slot;
    this.inputs = inputs;
    distances = new int[inputs.length];
    for (int i = 1; i < inputs.length; i++) {
      Reader before = inputs[i - 1];
      boolean together =
          before.ring().equals(inputs[i].ring()) && Arrays.equals(before.rows(), inputs[i].rows());
      distances[i] = together ? inputs[i].offset() - before.offset() : UNRELATED;
    }
    inputFrames = new InPlacePlane[inputs.length];
    Arrays.setAll(inputFrames, _ -> new InPlacePlane());
    kernel = slot.kernel();
    outputOffsets = new int[slot.stage().outputCount()];
    Arrays.setAll(outputOffsets, output -> Pass.outputOffset(slot.stage(), output));
    outputFrames = new InPlacePlane[outputOffsets.length];
    targets = new PlaneCopier[outputOffsets.length];
    rows =
        new KernelRows(
            memory, new int[inputs.length], new int[outputOffsets.length], scratch, staging);
    for (int o = 0; o < outputOffsets.length; o++) {
      outputFrames[o] = new InPlacePlane();
      rows.wanted()[o] = pass.usesOf(slot.stage(), o) > 0;
    }
  }

  void mayWriteTo(int output, PlaneCopier plane) {
    targets[output] = plane;
  }

  @Override
  void begin() {
    super.begin();
    kernel = slot.kernel();

    if (kernel instanceof InPlaceVectorKernel vector) {

      InPlaceVectorKernel.InPlace inPlace = vector.inPlace();

      attachInputs(inPlace.inputs(), inPlace.readsInts() ? Access.NATIVE_AND_INTS : Access.NATIVE);

      if (vector.needsInputsAlike() && !areAlike(inPlace.inputs())) {
        release(inputFrames);
      }
      for (int o = 0; o < outputFrames.length; o++) {
        attachOutput(
            o, inPlace.output(), inPlace.writesInts() ? Access.NATIVE_AND_INTS : Access.NATIVE);
      }
    } else if (kernel instanceof InPlaceKernel plain) {

      attachInputs(inputs.length, Access.BYTE_ARRAYS);

      if (!areInputsInOneArray()) {
        release(inputFrames);
      }
      for (int o = 0; o < outputFrames.length; o++) {
        attachOutput(
            o,
            plain.writing(),
            plain.writing() == WriteMode.BY_COPY ? Access.ANY : Access.BYTE_ARRAYS);
      }
    }
    readsFrames = false;
    for (InPlacePlane frame : inputFrames) {
      readsFrames |= frame.isAttached();
    }
  }

  private void attachInputs(int count, Access access) {
    for (int i = 0; i < count; i++) {
      if (inputs[i].ring() instanceof Read read) {
        inputFrames[i].attach(
            read.source().plane(),
            inputs[i].offset(),
            slot.stage().inputs().get(i).width(),
            access);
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
    for (InPlacePlane frame : inputFrames) {
      if (!frame.sharesArrayWith(inputFrames[0])) {
        return false;
      }
    }
    return true;
  }

  private void attachOutput(int output, WriteMode writing, Access access) {
    PlaneCopier target = targets[output];
    overshoots = writing == WriteMode.OVERSHOOTING;
    if (target == null || writing == WriteMode.NEVER) {
      return;
    }
    int width = slot.stage().width(output);
    // A kernel may overshoot only onto the start of the next row, which is written afterwards.
    if (!overshoots
        || (target.isContiguous(width) && width >= KernelRows.SLACK && targets.length == 1)) {
      outputFrames[output].attach(target.plane(), 0, width, access);
    }
  }

  @Override
  void end() {
    release(inputFrames);
    release(outputFrames);
    for (RowPointer pointer : rows.pointers()) {
      pointer.release();
    }
  }

  private static void release(InPlacePlane[] frames) {
    for (InPlacePlane frame : frames) {
      frame.release();
    }
  }

  /**
   * Computes row {@code y} of an output straight into the frame, and returns false if it cannot. If
   * the kernel has several outputs, {@code frameRow} must equal {@code y}.
   *
   * @param isLast whether this thread will not go on to the frame's next row
   */
  boolean writeInPlace(int output, int y, int frameRow, boolean isLast) {
    if (!outputFrames[output].isAttached() || (overshoots && isLast)) {
      return false;
    } else if (outputFrames.length > 1) {
      row(y);
    } else {
      outputFrames[0].pointAtRow(frameRow, rows.target(0));
      compute(y);
    }
    return true;
  }

  @Override
  void fill(int y, int at) {
    for (int o = 0; o < outputOffsets.length; o++) {
      rows.out()[o] = at + outputOffsets[o];
      if (outputFrames.length > 1 && outputFrames[o].isAttached()) {
        outputFrames[o].pointAtRow(y, rows.target(o));
      } else {
        rows.target(o).pointAt(rows.memory(), rows.out()[o]);
      }
    }
    compute(y);
  }

  private void compute(int y) {
    int[] in = rows.in();
    boolean readsInPlace = readsFrames && haveSlack(y);
    boolean followsBuffer = false;
    for (int i = 0; i < inputs.length; i++) {
      RowPointer pointer = rows.source(i);
      if (readsInPlace && inputFrames[i].isAttached()) {
        inputFrames[i].pointAtRow(inputs[i].rows()[y], pointer);
        in[i] = (int) pointer.at();
        followsBuffer = false;
      } else {
        in[i] =
            followsBuffer && distances[i] != UNRELATED ? in[i - 1] + distances[i] : inputs[i].at(y);
        pointer.pointAt(rows.memory(), in[i]);
        followsBuffer = true;
      }
    }
    kernel.run(rows, y);
  }

  /**
   * Whether every in-place input has slack around this row. If one has not, all are copied to line
   * buffers, so that they stay in the same kind of memory.
   */
  private boolean haveSlack(int y) {
    for (int i = 0; i < inputs.length; i++) {
      if (inputFrames[i].isAttached() && !inputFrames[i].hasSlackAround(inputs[i].rows()[y])) {
        return false;
      }
    }
    return true;
  }
}
