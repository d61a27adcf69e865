package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.jobfile.JobBuffer;
import dev.softvsp.rcar.struct.VspStart;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the pixels of an accepted VSP job go.
 *
 * @param sources the modules after each source, up to the blender or the output unit
 * @param afterBlender the modules from the blender to the output unit
 * @param whyUnrunnable why the job cannot be run although the driver accepts it, or null
 * @param settingWarnings the settings and connections that are probably mistakes
 */
public record VspRoute(
    VspStart job,
    List<List<Step>> sources,
    List<Step> afterBlender,
    @Nullable Refusal whyUnrunnable,
    List<String> settingWarnings) {
  /** A module, and the size of what leaves it. */
  public record Step(VspModule unit, int width, int height) {}

  /** Returns warnings of likely mistakes, given the buffers that the job has. */
  public List<String> warnings(List<JobBuffer> buffers) {
    return Stream.concat(MemoryWarnings.of(footprint(), buffers).stream(), settingWarnings.stream())
        .toList();
  }

  public Footprint footprint() {
    return Footprint.of(job);
  }
}
