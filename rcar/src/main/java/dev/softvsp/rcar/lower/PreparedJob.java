package dev.softvsp.rcar.lower;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.check.VspRoute;
import dev.softvsp.rcar.ctype.StructType;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.struct.Start;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Objects;

/**
 * A job whose addresses are resolved and whose tables are read, so that nothing can refuse it any
 * more. Its buffers must stay mapped until it has been executed.
 */
public final class PreparedJob {
  private static final PlanCache<Shape, JobPlan> PLANS = new PlanCache<>();

  private final JobPlan plan;
  private final List<Frame> inputs;
  private final Frame output;
  private final List<MemorySegment> histograms;

  /** All that a plan depends on. An address's alignment can change a swapped picture's format. */
  private record Shape(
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
   * @throws Refusal if the job reaches outside its memory, or has no meaning
   */
  public static PreparedJob prepare(VspRoute route, Memory memory) {
    Refusal obstacle = route.obstacle();
    if (obstacle != null) {
      throw obstacle;
    }
    Start job = route.job();
    List<MemorySegment> histograms = Histograms.buffers(job, memory);
    JobInputs inputs = JobInputs.find(job, memory);
    TableCopies tables = TableCopies.read(job, memory);
    Frame output = new OutputUnit(Objects.requireNonNull(job.dstPar())).frame(memory);
    PixelFormat format = output.layout().format();
    Shape shape = new Shape(StructType.settings(job), inputs.layouts(), format, tables);
    JobPlan plan = PLANS.get(shape, () -> JobPlan.of(route, inputs, tables, format));
    return new PreparedJob(
        plan, plan.inputs().stream().map(inputs::frame).toList(), output, histograms);
  }

  /** Returns what the job asked for that was ignored or guessed. */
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
