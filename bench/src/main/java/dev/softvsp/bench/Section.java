package dev.softvsp.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The tables that one run can print, in their order. */
enum Section {
  CASES(PeerTable::print),
  THREADS(Growth::printThreads),
  SIZE(Growth::printSize),
  AVX2(PeerTable::print, "-XX:UseAVX=2"),
  KERNELS(KernelRace::print),
  KERNELS256(KernelRace::print, "-XX:UseAVX=2"),
  KERNELS128(KernelRace::print, "-XX:UseAVX=2", "-XX:MaxVectorSize=16"),
  COMMAND(CommandRace::print);

  interface Printer {
    /** Returns whether any row was wanted. */
    boolean print(Settings settings) throws Throwable;
  }

  @SuppressWarnings("ImmutableEnumChecker")
  final Printer printer;

  /** What the section needs of its JVM. If there is anything, it gets one of its own. */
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
