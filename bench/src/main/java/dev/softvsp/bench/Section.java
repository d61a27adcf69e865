package dev.softvsp.bench;

import dev.softvsp.bench.cases.KernelTiming;
import dev.softvsp.bench.cases.PeerTable;
import dev.softvsp.bench.cases.Scalability;
import dev.softvsp.bench.cases.Settings;
import dev.softvsp.bench.command.CommandTiming;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The tables that one run can print, in their order. */
enum Section {
  CASES(PeerTable::print),
  THREADS(Scalability::printThreads),
  SIZE(Scalability::printSize),
  AVX2(PeerTable::print, "-XX:UseAVX=2"),
  KERNELS(KernelTiming::print),
  KERNELS256(KernelTiming::print, "-XX:UseAVX=2"),
  KERNELS128(KernelTiming::print, "-XX:UseAVX=2", "-XX:MaxVectorSize=16"),
  COMMAND(CommandTiming::print);

  interface Printer {
    /** Returns whether any row was wanted. */
    boolean print(Settings settings) throws Throwable;
  }

  @SuppressWarnings("ImmutableEnumChecker")
  final Printer printer;

  /** The JVM options that the section needs. If there are any, it runs in a child JVM. */
  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> jvmOptions;

  Section(Printer printer, String... jvmOptions) {
    this.printer = printer;
    this.jvmOptions = List.of(jvmOptions);
  }

  static Optional<Section> named(String word) {
    return Arrays.stream(values()).filter(section -> section.label().equals(word)).findFirst();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
