package dev.softvsp.bench;

import dev.softvsp.frame.Frame;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/**
 * Another library's way of doing a case.
 *
 * @param binder prepares the work for an input and an output frame, outside the timing
 * @param tolerance how far its picture may be from ours
 * @param limit the target for our time divided by its time, if there is one
 */
record Peer(
    String name,
    BiFunction<Frame, Frame, Work> binder,
    Difference tolerance,
    OptionalDouble limit) {

  /** Returns a peer that must match byte for byte, and sets no target. */
  static Peer of(String name, BiFunction<Frame, Frame, Work> binder) {
    return new Peer(name, binder, new Difference(0, 0), OptionalDouble.empty());
  }

  Peer within(int worst, double mean) {
    return new Peer(name, binder, new Difference(worst, mean), limit);
  }

  Peer atMost(double ratio) {
    return new Peer(name, binder, tolerance, OptionalDouble.of(ratio));
  }
}
