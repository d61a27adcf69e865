package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import dev.softvsp.engine.measure.Tap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows of a stage that runs a kernel. */
final class KernelRing extends Ring {
  private static final int APART = Integer.MIN_VALUE;

  private final Twins twins;
  private final Tap[] inputs;
  private final int[] outputOffsets;
  private final Rows rows;

  /** How far each input lies from the one before, if both are always in one slot of one ring. */
  private final int[] distances;

  private Kernel kernel;

  /** How many of the first inputs may lie in a frame in this run. */
  private int sources;

  /** The plane that is this stage's first output, if nothing else reads that. */
  private Bindings.@Nullable Source target;

  KernelRing(Pass pass, Twins twins, Tap[] inputs, byte[] memory, float[] scratch) {
    super(pass, twins.stage());
    this.twins = twins;
    this.inputs = inputs;
    distances = new int[inputs.length];
    for (int i = 1; i < inputs.length; i++) {
      Tap before = inputs[i - 1];
      boolean together =
          before.ring().equals(inputs[i].ring()) && Arrays.equals(before.rows(), inputs[i].rows());
      distances[i] = together ? inputs[i].offset() - before.offset() : APART;
    }
    kernel = twins.active();
    outputOffsets = new int[twins.stage().outputCount()];
    Arrays.setAll(outputOffsets, output -> Pass.outputOffset(twins.stage(), output));
    rows = new Rows(memory, new int[inputs.length], new int[outputOffsets.length], scratch);
  }

  void mayWriteTo(Bindings.Source plane) {
    target = plane;
  }

  /** Whether, in this run, making a row also writes it to the frame. */
  boolean writesInPlace() {
    return rows.ports()[inputs.length].isInFrame();
  }

  @Override
  void begin() {
    super.begin();
    kernel = twins.active();
    if (kernel instanceof Streaming streaming) {
      Streaming.InPlace inPlace = streaming.inPlace();
      sources = inPlace.inputs();
      attachInputs(streaming.needsInputsAlike());
      if (target != null && inPlace.output()) {
        rows.ports()[inputs.length].attach(target.plane, 0);
      }
    }
  }

  private void attachInputs(boolean alike) {
    int natives = 0;
    for (int i = 0; i < sources; i++) {
      inputs[i].ring().lendTo(rows.ports()[i], inputs[i].offset());
      natives += rows.ports()[i].segment() == null ? 0 : 1;
    }
    if (alike && natives > 0 && natives < sources) {
      end();
    }
  }

  @Override
  void end() {
    for (Port port : rows.ports()) {
      port.release();
    }
  }

  /** Makes row {@code y} as a row of the frame. With several outputs, the two must be the same. */
  void writeInPlace(int y, int frameRow) {
    if (outputOffsets.length > 1) {
      row(y);
    } else {
      compute(y, frameRow);
    }
  }

  @Override
  void fill(int y, int at) {
    for (int o = 0; o < outputOffsets.length; o++) {
      rows.out()[o] = at + outputOffsets[o];
    }
    compute(y, y);
  }

  private void compute(int y, int frameRow) {
    Port[] ports = rows.ports();
    int[] in = rows.in();
    for (int i = 0; i < inputs.length; i++) {
      if (i < sources && ports[i].isInFrame()) {
        ports[i].seek(inputs[i].rows()[y]);
      } else if (i > sources && distances[i] != APART) {
        in[i] = in[i - 1] + distances[i];
      } else {
        in[i] = inputs[i].at(y);
      }
    }
    ports[inputs.length].seek(frameRow);
    kernel.run(rows, y);
  }
}
