package dev.softvsp.engine.dispatch;

import dev.softvsp.engine.graph.Kernel;
import org.jspecify.annotations.Nullable;

/** What choosing kernels needs from the JVM. Tests pass in their own. */
interface Host {
  /** What {@link #allocatedBytes} gives on a thread whose allocations are not counted. */
  long UNKNOWN = -1;

  /** Why no vector kernel can be used, or null if they can. */
  @Nullable String obstacle();

  /**
   * A kernel's vector twin, or the kernel itself if it has none.
   *
   * @throws LinkageError if the Vector API is not the one that we were compiled against
   */
  Kernel twinOf(Kernel kernel);

  /** Primes the Vector API's type profiles; see {@code VectorKernels.diversifyProfiles}. */
  void diversifyProfiles();

  int vectorBits();

  int processors();

  long nanoTime();

  /** The processor time that this thread has used. */
  long cpuNanos();

  /** What this thread has allocated so far, or {@link #UNKNOWN}. */
  long allocatedBytes();

  /** Runs a task on a platform thread of its own. */
  void start(Runnable task);

  void sleep(long nanos) throws InterruptedException;
}
