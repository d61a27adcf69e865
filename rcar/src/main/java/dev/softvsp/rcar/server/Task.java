package dev.softvsp.rcar.server;

import dev.softvsp.frame.Frame;
import dev.softvsp.manager.Abilities;
import dev.softvsp.manager.Engine;
import dev.softvsp.rcar.check.Findings;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.memory.Memory;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A job as it was copied at entry. */
interface Task {
  Engine engine();

  Abilities needs();

  /** Returns the driver's verdict as things stand, and changes nothing. */
  Findings check();

  /**
   * Finds the memory of a job that has passed {@link #check}.
   *
   * @throws Refusal if it reaches outside
   */
  Ready prepare(Memory memory);

  /** Returns the members of a job file that does what this job would do now. */
  Map<String, Object> replay(JobMemory memory);

  /** Returns the HGO's buffer and the HGT's, each empty if the job has no such struct. */
  default List<byte[]> histograms() {
    return List.of(new byte[0], new byte[0]);
  }

  /** A job that nothing can refuse any more, and the picture that it writes, if any. */
  record Ready(Runnable work, @Nullable Frame output, List<String> warnings) {}
}
