package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.jobfile.Buffer;
import dev.softvsp.rcar.struct.Start;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the pixels of an accepted VSP job go.
 *
 * @param sources the modules after each source, up to the blender or the output unit
 * @param afterBlender those from the blender to the output unit
 * @param obstacle why the job cannot be run although the driver accepts it, or null
 * @param doubts the settings and connections that are probably mistakes
 */
public record VspRoute(
    Start job,
    List<List<Step>> sources,
    List<Step> afterBlender,
    @Nullable Refusal obstacle,
    List<String> doubts) {
  /** A module, and the size of what leaves it. */
  public record Step(Unit unit, int width, int height) {}

  /** Returns what is probably a mistake, if the job's memory is these buffers. */
  public List<String> warnings(List<Buffer> buffers) {
    return Stream.concat(MemoryWarnings.of(footprint(), buffers).stream(), doubts.stream())
        .toList();
  }

  public Footprint footprint() {
    return Footprint.of(job);
  }
}
