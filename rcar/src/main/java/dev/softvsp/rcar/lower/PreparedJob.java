package dev.softvsp.rcar.lower;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.check.VspRoute;
import dev.softvsp.rcar.ctype.StructType;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.struct.VspStart;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Objects;

/**
 * A job whose addresses are resolved and whose tables are read, so that nothing can refuse it any
 * more. Its buffers must stay mapped until it has been executed.
 */
public final class PreparedJob {
  private static final PlanCache<CacheKey, JobPlan> PLANS = new PlanCache<>();

  private final JobPlan plan;
  private final List<Frame> inputs;
  private final Frame output;
  private final List<MemorySegment> histograms;

  /**
   * Everything that a plan depends on. Formats are included because an address's alignment decides
   * whether a byte swap can be folded into the format.
   */
  private record CacheKey(
      List<Object> settings, List<FrameLayout> inputs, PixelFormat output, TableCopies tables) {}

  private PreparedJob(
      JobPlan plan, List<Frame> inputs, Frame output, List<MemorySegment> histograms) {
    this.plan = plan;
    this.inputs = inputs;
    this.output = output;
    this.histograms = histograms;
  }

  /**
   * Prepares a job that has passed the driver's checks, and writes nothing. Pixels, the LUT and the
   * CLU are found by their hardware addresses; palettes and histograms by {@code virt_addr}.
   *
   * @throws Refusal if the job reaches outside its memory, or cannot be computed
   */
  public static PreparedJob prepare(VspRoute route, AddressSpace memory) {
    Refusal whyUnrunnable = route.whyUnrunnable();
    if (whyUnrunnable != null) {
      throw whyUnrunnable;
    }
    VspStart job = route.job();
    List<MemorySegment> histograms = HistogramTaps.buffers(job, memory);
    JobInputs inputs = JobInputs.find(job, memory);
    TableCopies tables = TableCopies.read(job, memory);
    Frame output = new OutputUnit(Objects.requireNonNull(job.dstPar())).frame(memory);
    PixelFormat format = output.layout().format();
    CacheKey key = new CacheKey(StructType.settings(job), inputs.layouts(), format, tables);
    JobPlan plan = PLANS.get(key, () -> JobPlan.of(route, inputs, tables, format));
    return new PreparedJob(
        plan, plan.inputs().stream().map(inputs::frame).toList(), output, histograms);
  }

  /** Returns warnings of the settings that were ignored or guessed at. */
  public List<String> warnings() {
    return plan.warnings();
  }

  /** Returns the picture that the job writes. */
  public Frame output() {
    return output;
  }

  /** Writes the picture and then the histograms, on the calling thread. */
  public void execute() {
    plan.histograms().store(plan.pipeline().run(inputs, output), histograms);
  }
}
