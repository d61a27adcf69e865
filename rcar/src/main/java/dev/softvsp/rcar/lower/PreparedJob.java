package dev.softvsp.rcar.lower;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.struct.Start;
import java.util.List;

/**
 * A job whose addresses are resolved and whose tables are read, so that nothing can refuse it any
 * more. Its buffers must stay mapped until it has been executed.
 */
public final class PreparedJob {
  private final Pipeline pipeline;
  private final Frame output;
  private final Histograms histograms;
  private final List<String> warnings;

  PreparedJob(Pipeline pipeline, Frame output, Histograms histograms, List<String> warnings) {
    this.pipeline = pipeline;
    this.output = output;
    this.histograms = histograms;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Prepares a job that has passed the driver's checks, and writes nothing. Pixels, the LUT and the
   * CLU are found by their hardware addresses; palettes and histograms by {@code virt_addr}.
   *
   * @throws Refusal if the job reaches outside its memory, or has no meaning
   */
  public static PreparedJob prepare(Start job, Memory memory) {
    return new Router(job, memory).prepare();
  }

  /** Returns what the job asked for that was ignored or guessed. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the picture that the job writes. */
  public Frame output() {
    return output;
  }

  /** Writes the picture and then the histograms, on the calling thread. */
  public void execute() {
    histograms.store(pipeline.run(List.of(), output));
  }
}
