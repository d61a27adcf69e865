package dev.softvsp.engine.dispatch;

import com.sun.management.ThreadMXBean;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.vector.VectorKernels;
import dev.softvsp.threads.Daemons;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The real JVM. It loads the Vector API and the management classes only when they are needed. */
final class JvmHost implements Host {
  /**
   * {@code scalar} switches vector kernels off; {@code vector} uses them at once, compiled or not.
   */
  static final String PROPERTY = "softvsp.kernels";

  private final @Nullable String obstacle = findObstacle();

  static boolean forcesVectors() {
    return "vector".equals(System.getProperty(PROPERTY));
  }

  private static @Nullable String findObstacle() {
    String vm = System.getProperty("java.vm.info", "");
    if ("scalar".equals(System.getProperty(PROPERTY))) {
      return PROPERTY + " is set to scalar";
    } else if (vm.contains("interpreted") || vm.contains("emulated-client")) {
      return "the optimising compiler is off";
    } else if (!isPresent("jdk.incubator.vector.ByteVector")) {
      return "the JVM was started without --add-modules jdk.incubator.vector";
    } else if (!forcesVectors() && !isPresent("com.sun.management.ThreadMXBean")) {
      return "the jdk.management module, which shows when vector code is compiled, is missing";
    }
    return null;
  }

  private static boolean isPresent(String className) {
    try {
      Class.forName(className, false, JvmHost.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException | LinkageError _) {
      return false;
    }
  }

  @Override
  public @Nullable String obstacle() {
    return obstacle;
  }

  @Override
  public Kernel twinOf(Kernel kernel) {
    return VectorKernels.twinOf(kernel);
  }

  @Override
  public void diversifyProfiles() {
    VectorKernels.diversifyProfiles();
  }

  @Override
  public int vectorBits() {
    return VectorKernels.bits();
  }

  @Override
  public int processors() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public long cpuNanos() {
    long nanos =
        Counters.THREADS.isCurrentThreadCpuTimeSupported()
            ? Counters.THREADS.getCurrentThreadCpuTime()
            : UNKNOWN;
    return nanos == UNKNOWN ? System.nanoTime() : nanos;
  }

  @Override
  public long allocatedBytes() {
    return Counters.THREADS.isThreadAllocatedMemorySupported()
        ? Counters.THREADS.getCurrentThreadAllocatedBytes()
        : UNKNOWN;
  }

  @Override
  public void start(Runnable task) {
    Daemons.named("softvsp-warm-up-").newThread(task).start();
  }

  @Override
  public void sleep(long nanos) throws InterruptedException {
    Thread.sleep(Duration.ofNanos(nanos));
  }

  private static final class Counters {
    static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  }
}
