package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.VspSource;
import dev.softvsp.rcar.struct.VspStart;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The frames that a job's sources read, found in its memory. */
record JobInputs(Map<Role, Frame> frames) {
  /** A source's picture, or its alpha plane. */
  record Role(int source, boolean isAlpha) {}

  static JobInputs find(VspStart job, AddressSpace memory) {
    Map<Role, Frame> frames = new LinkedHashMap<>();
    for (int i = 0; i < job.rpfNum(); i++) {
      VspSource source = requireNonNull(job.srcPar().get(i));
      if (source.vir() == Vsp.VSP_NO_VIR) {
        String path = "vsp.src_par[" + i + "]";
        frames.put(
            new Role(i, false),
            JobFrames.of(source, FormatStorage.swapMask(source.swap()), path, memory));
        if (source.alphaPlaneBits() != 0) {
          frames.put(new Role(i, true), JobFrames.alphaPlane(source, path, memory));
        }
      }
    }
    return new JobInputs(frames);
  }

  Frame frame(Role role) {
    return requireNonNull(frames.get(role));
  }

  List<FrameLayout> layouts() {
    return frames.values().stream().map(Frame::layout).toList();
  }

  /**
   * Returns which source a pipeline input reads. Layouts are compared by identity, so the pipeline
   * must have been built from these frames' own layout objects.
   */
  @SuppressWarnings("ReferenceEquality") // Two sources may well have equal layouts.
  Role roleOf(FrameLayout input) {
    return frames.keySet().stream()
        .filter(role -> frame(role).layout() == input)
        .findFirst()
        .orElseThrow();
  }
}
