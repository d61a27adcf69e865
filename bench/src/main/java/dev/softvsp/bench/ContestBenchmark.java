package dev.softvsp.bench;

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
 * Times works in turn. Each short JMH iteration goes to the next, so all of them meet the same JVM
 * and background load.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ContestBenchmark {
  /** JMH makes this class itself, on a thread of its own, so its works are left for it here. */
  static final Queue<Work> TURNS = new ConcurrentLinkedQueue<>();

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
  public void takeTurns() {
    work = TURNS.remove();
  }

  @Benchmark
  public void frame(Allocation allocation) throws Throwable {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    work.run();
    allocation.bytes += THREADS.getCurrentThreadAllocatedBytes() - before;
    allocation.frames++;
  }
}
