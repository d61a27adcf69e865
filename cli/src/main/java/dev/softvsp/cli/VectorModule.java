package dev.softvsp.cli;

/**
 * Loads the incubating Vector API from inside the program. Asking for it with {@code --add-modules}
 * would print a warning on every run.
 */
final class VectorModule {
  private VectorModule() {}

  /** Must run before the engine's first use. It needs the jar manifest's {@code Add-Exports}. */
  static void load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException _) {
      // The scalar kernels give the same bytes, and --explain says which are in use.
    }
  }
}
