package dev.softvsp;

import dev.softvsp.engine.run.ExecutionPlan;
import dev.softvsp.frame.Frame;
import java.time.Duration;
import java.util.List;

/**
 * Counts histograms without writing a frame. Like a {@link Pipeline}, it is immutable and may run
 * on any thread.
 *
 * {@snippet :
 * ChannelProbe probe = ChannelProbe.of(HistogramMode.LUMA_256);
 * Meter meter = Pipeline.from(frame.layout()).measure(probe).toMeter();
 * long[] bins = meter.run(frame).get(probe).bins(0);
 * }
 */
public final class Meter {
  private final PlanRunner runner;
  private final int threads;

  Meter(PlanRunner runner, int threads) {
    this.runner = runner;
    this.threads = RunChecks.checkedThreads(threads);
  }

  /** Returns this meter with each run shared among up to {@code count} threads. */
  public Meter withThreads(int count) {
    return new Meter(runner, count);
  }

  /** Measures one frame. */
  public Measurements run(Frame in) {
    return run(List.of(in));
  }

  /** Measures a frame of each input; see {@link Pipeline#run(List, Frame)}. */
  public Measurements run(List<Frame> in) {
    return runner.run(in, null, threads);
  }

  /** Blocks until this meter runs at full speed; see {@link Pipeline#warmUp()}. */
  public void warmUp() {
    WarmUp.await(runner.plan().slots());
  }

  /** As {@link Pipeline#warmUp(Duration)}, for this meter. */
  public boolean warmUp(Duration limit) throws InterruptedException {
    return WarmUp.within(limit, runner.plan().slots());
  }

  ExecutionPlan plan() {
    return runner.plan();
  }

  /** Describes the plan and which kernels are active, for people. The wording may change. */
  public String explain() {
    return runner.plan().explain();
  }
}
