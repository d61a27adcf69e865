package dev.softvsp.bench.harness;

import java.util.List;
import java.util.Locale;

/** The ways in which a user may start the JVM. */
public enum JvmMode {
  /** No flag, which is what a library's user has by default. */
  PLAIN,
  /** The vector module, with the processor's widest vectors. */
  VECTOR,
  /** The vector module, as on an x86 processor without AVX-512. */
  AVX2;

  List<String> options() {
    String module = "--add-modules=" + Jvms.VECTOR_MODULE;
    return switch (this) {
      case PLAIN -> List.of();
      case VECTOR -> List.of(module);
      case AVX2 -> List.of(module, "-XX:UseAVX=2");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
