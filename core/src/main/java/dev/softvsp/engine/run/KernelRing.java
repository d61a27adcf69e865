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
  private final Twins twins;
  private final Tap[] inputs;
  private final int[] outputOffsets;
  private final Rows rows;
  private Kernel kernel;

  /** The plane that is this stage's first output, if nothing else reads that. */
  private Bindings.@Nullable Source target;

  KernelRing(Pass pass, Twins twins, Tap[] inputs, byte[] memory, float[] scratch) {
    super(pass, twins.stage());
    this.twins = twins;
    this.inputs = inputs;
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
      attachInputs(streaming);
      if (target != null && streaming.outputInPlace()) {
        rows.ports()[inputs.length].attach(target.plane, 0);
      }
    }
  }

  private void attachInputs(Streaming streaming) {
    int natives = 0;
    for (int i = 0; i < streaming.inputsInPlace(); i++) {
      if (inputs[i].ring() instanceof Ring.Read read) {
        rows.ports()[i].attach(read.plane(), inputs[i].offset());
        natives += rows.ports()[i].segment() == null ? 0 : 1;
      }
    }
    if (streaming.needsInputsAlike() && natives > 0 && natives < streaming.inputsInPlace()) {
      end();
    }
  }

  @Override
  void end() {
    for (Port port : rows.ports()) {
      port.release();
    }
  }

  @Override
  void fill(int y, int at) {
    Port[] ports = rows.ports();
    for (int i = 0; i < inputs.length; i++) {
      if (ports[i].isInFrame()) {
        ports[i].seek(inputs[i].rows()[y]);
      } else {
        rows.in()[i] = inputs[i].at(y);
      }
    }
    ports[inputs.length].seek(y);
    for (int o = 0; o < outputOffsets.length; o++) {
      rows.out()[o] = at + outputOffsets[o];
    }
    kernel.run(rows, y);
  }
}
