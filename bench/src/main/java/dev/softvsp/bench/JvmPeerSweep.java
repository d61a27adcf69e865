package dev.softvsp.bench;

import java.util.List;
import picocli.CommandLine.Command;

/** Sweeps {@link JvmPeerCalls}. */
@Command(
    name = "jvm-peers",
    description = "Times everyday calls beside the fastest of BoofCV, Java2D and a plain loop.")
final class JvmPeerSweep extends Sweep {
  @Override
  String title() {
    return "Everyday calls beside the fastest Java peer";
  }

  @Override
  List<Call> calls() {
    return JvmPeerCalls.all();
  }

  @Override
  String peersMethod() {
    return "The peers have their own arrays and image types, filled before the timing.";
  }
}
