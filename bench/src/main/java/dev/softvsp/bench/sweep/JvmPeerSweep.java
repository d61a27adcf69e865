package dev.softvsp.bench.sweep;

import java.util.List;
import picocli.CommandLine.Command;

/** Times every call in {@link JvmPeerCalls}. */
@Command(
    name = "jvm-peers",
    description = "Times everyday calls beside the fastest of BoofCV, Java2D and a plain loop.")
public final class JvmPeerSweep extends Sweep {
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
