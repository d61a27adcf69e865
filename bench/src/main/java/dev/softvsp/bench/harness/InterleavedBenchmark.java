package dev.softvsp.bench.harness;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The one JMH benchmark. Each short iteration runs the next {@link Work} in a queue, so that all
 * contenders see the same JIT state and background load.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class InterleavedBenchmark {
  /** The work for each iteration. It is static because JMH instantiates this class itself. */
  static final Queue<Work> QUEUE = new ConcurrentLinkedQueue<>();

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Work work = () -> {};

  /** Counts the work's own allocation. JMH's GC profiler would add the harness's to it. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Allocation {
    public long bytes;
    public long frames;
  }

  @Setup(Level.Iteration)
  public void takeNextWork() {
    work = QUEUE.remove();
  }

  @Benchmark
  public void frame(Allocation allocation) throws Throwable {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    work.run();
    allocation.bytes += THREADS.getCurrentThreadAllocatedBytes() - before;
    allocation.frames++;
  }
}
