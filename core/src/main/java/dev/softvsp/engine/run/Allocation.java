package dev.softvsp.engine.run;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/**
 * Counts what a thread allocates. Vector code allocates every vector until the optimising compiler
 * has put them in registers, so this tells how it is compiled, however busy the machine is.
 */
final class Allocation {
  static final long UNKNOWN = -1;

  private static final @Nullable Object THREADS = threads();

  private Allocation() {}

  private static @Nullable Object threads() {
    try {
      return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
              && threads.isThreadAllocatedMemorySupported()
          ? threads
          : null;
    } catch (LinkageError _) {
      return null; // The jdk.management module is optional.
    }
  }

  /** The bytes that this thread has allocated so far, or {@link #UNKNOWN}. */
  static long soFar() {
    return THREADS == null ? UNKNOWN : ((ThreadMXBean) THREADS).getCurrentThreadAllocatedBytes();
  }
}
