package dev.softvsp.bench.sweep;

import java.util.List;
import picocli.CommandLine.Command;

/** Times every call in {@link LibyuvCalls}. */
@Command(name = "sweep", description = "Times everyday calls of the public API beside libyuv.")
public final class LibyuvSweep extends Sweep {
  @Override
  String title() {
    return "Everyday calls beside libyuv";
  }

  @Override
  List<Call> calls() {
    return LibyuvCalls.all();
  }

  @Override
  String peersMethod() {
    return "libyuv has aligned native memory and its best instructions. Against our default\n"
        + "filter, it makes thumbnails with its box filter.";
  }
}
