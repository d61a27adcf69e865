package dev.softvsp.bench.peers;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.pictures.Difference;
import dev.softvsp.frame.Frame;
import java.util.function.BiFunction;

/**
 * A peer: another library's way of doing a case, with which ours is compared.
 *
 * @param binder prepares the work for an input and an output frame, outside the timing
 * @param tolerance how far its picture may be from ours
 * @param target the most that our time divided by its time should be
 */
public record Peer(
    String name,
    boolean isJvm,
    BiFunction<Frame, Frame, Work> binder,
    Difference tolerance,
    double target) {
  private static final double JVM_TARGET = 0.2;

  /** Returns a native peer that must match byte for byte, and that we should equal in speed. */
  public static Peer of(String name, BiFunction<Frame, Frame, Work> binder) {
    return new Peer(name, false, binder, Difference.NONE, 1);
  }

  /** Returns a Java library that must match byte for byte. */
  public static Peer jvm(String name, BiFunction<Frame, Frame, Work> binder) {
    return new Peer(name, true, binder, Difference.NONE, JVM_TARGET);
  }

  public Peer within(int worst, double mean) {
    return within(new Difference(worst, mean));
  }

  public Peer within(Difference newTolerance) {
    return new Peer(name, isJvm, binder, newTolerance, target);
  }

  public Peer atMost(double ratio) {
    return new Peer(name, isJvm, binder, tolerance, ratio);
  }
}
