package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Barrier;
import dev.softvsp.engine.graph.Input;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Plane;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the threads of one run share: its frames, and the stores behind its barriers. Reused. */
final class Bindings {
  private final List<Input> inputs;
  private final List<List<Plane>> planes;
  private final Map<Barrier, byte[][][]> stores = new HashMap<>();
  private final Snapshots snapshots = new Snapshots();
  private List<Plane> output = List.of();

  Bindings(List<Input> inputs, List<Barrier> barriers) {
    this.inputs = inputs;
    this.planes = new ArrayList<>(Collections.nCopies(inputs.size(), List.of()));
    for (Barrier barrier : barriers) {
      byte[][][] store = new byte[barrier.lines().size()][][];
      for (int i = 0; i < store.length; i++) {
        Line line = barrier.lines().get(i);
        store[i] = new byte[line.height()][line.width()];
      }
      stores.put(barrier, store);
    }
  }

  void bind(List<Frame> frames, Frame target) {
    output = target.planes();
    for (int i = 0; i < planes.size(); i++) {
      planes.set(i, snapshots.safeFrom(target, frames.get(i), i).planes());
    }
  }

  /** Lets go of the caller's memory. */
  void release() {
    Collections.fill(planes, List.of());
    output = List.of();
  }

  int indexOf(Input input) {
    return inputs.indexOf(input);
  }

  Plane plane(int input, int plane) {
    return planes.get(input).get(plane);
  }

  Plane outputPlane(int plane) {
    return output.get(plane);
  }

  /** A barrier's bytes, by line and row. */
  byte[][][] store(Barrier barrier) {
    return Objects.requireNonNull(stores.get(barrier));
  }

  /** False if any memory belongs to a confined arena. */
  boolean accessibleBy(Thread thread) {
    boolean accessible = accessibleBy(thread, output);
    for (List<Plane> input : planes) {
      accessible &= accessibleBy(thread, input);
    }
    return accessible;
  }

  private static boolean accessibleBy(Thread thread, List<Plane> frame) {
    for (Plane plane : frame) {
      if (!plane.memory().isAccessibleBy(thread)) {
        return false;
      }
    }
    return true;
  }
}
