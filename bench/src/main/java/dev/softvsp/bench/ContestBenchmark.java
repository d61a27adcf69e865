package dev.softvsp.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Times one case. Each short JMH iteration goes to the next contender, so all of them meet the same
 * JVM, buffers and background load.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ContestBenchmark {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @Param("")
  String caseName;

  @Param("NATIVE")
  Memory memory;

  /** The raw input frame, made by another JVM so that this one has run no other pipeline. */
  @Param("")
  String pictureFile;

  private Contest contest;
  private Work work;
  private int turn;

  /** Counts the work's own allocation. JMH's GC profiler would add the harness's to it. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Allocation {
    public long bytes;
    public long frames;
  }

  @Setup(Level.Trial)
  public void prepare() throws Throwable {
    contest = new Contest(Cases.named(caseName), memory, Files.readAllBytes(Path.of(pictureFile)));
    contest.warmUp();
    contest.requireSamePicture();
  }

  @Setup(Level.Iteration)
  public void takeTurns() {
    work = contest.contender(turn++);
  }

  @Benchmark
  public void frame(Allocation allocation) throws Throwable {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    work.run();
    allocation.bytes += THREADS.getCurrentThreadAllocatedBytes() - before;
    allocation.frames++;
  }
}
