package dev.softvsp.rcar.server;

import dev.softvsp.frame.Frame;
import dev.softvsp.manager.Abilities;
import dev.softvsp.manager.Engine;
import dev.softvsp.rcar.check.Footprint;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.memory.AddressSpace;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A VSP job or an FDP entry, copied from the client's memory when it was entered. */
interface Task {
  Engine engine();

  Abilities needs();

  /**
   * Checks the job against the handle's current state, without changing that.
   *
   * @throws Refusal at the first broken rule
   */
  Accepted check();

  /** Returns the members of a job file that does what this job would do now. */
  Map<String, Object> replay(JobMemory memory);

  /** Returns the HGO's buffer and the HGT's, each empty if the job has no such struct. */
  default List<byte[]> histograms() {
    return List.of(new byte[0], new byte[0]);
  }

  /**
   * A job that the driver accepts.
   *
   * @param prepare resolves its addresses, and throws a {@link Refusal} if it reaches outside
   */
  record Accepted(
      Footprint footprint, List<String> warnings, Function<AddressSpace, Ready> prepare) {}

  /** A job that nothing can refuse any more, and the picture that it writes, if any. */
  record Ready(Runnable work, @Nullable Frame output, List<String> warnings) {}
}
