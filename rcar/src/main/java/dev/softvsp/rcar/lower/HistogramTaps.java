package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.Measurements;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.histogram.ChannelProbe;
import dev.softvsp.histogram.HistogramLayout;
import dev.softvsp.histogram.HistogramMode;
import dev.softvsp.histogram.HueAreas;
import dev.softvsp.histogram.HueProbe;
import dev.softvsp.histogram.Probe;
import dev.softvsp.histogram.Sampling;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.memory.Pointer;
import dev.softvsp.rcar.struct.Hgo;
import dev.softvsp.rcar.struct.Hgt;
import dev.softvsp.rcar.struct.HistogramUnit;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.VspStart;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Stream;

/**
 * Lowers the HGO and the HGT: attaches their probes to the pipeline, and stores their counts after
 * a run.
 */
final class HistogramTaps {
  /**
   * The driver stores 192 counts: 3 x 64 for the HGO, or 6 x 32 for the HGT. With {@code
   * VSP_STEP_256} it stores 256.
   */
  private static final int COUNT_BYTES = 192 * Integer.BYTES;

  private static final int COUNT_BYTES_256 = 256 * Integer.BYTES;

  private final List<HistogramProbe> taps = new ArrayList<>();
  private final List<String> warnings;

  private record HistogramProbe(
      long sampling, Probe<?> probe, Function<Measurements, byte[]> counts, int bytes) {}

  HistogramTaps(VspStart job, List<String> warnings) {
    this.warnings = warnings;
    Modules modules = requireNonNull(job.ctrlPar());
    if (VspModule.HGO.in(job.useModule())) {
      Hgo hgo = requireNonNull(modules.hgo());
      requireSource(job, VspModule.HGO, hgo);
      taps.add(channels(hgo));
    }
    if (VspModule.HGT.in(job.useModule())) {
      Hgt hgt = requireNonNull(modules.hgt());
      requireSource(job, VspModule.HGT, hgt);
      taps.add(hues(hgt));
    }
  }

  private static void requireSource(VspStart job, VspModule unit, HistogramUnit histogram) {
    long sampling = histogram.sampling();
    if (VspModule.sampledBy(sampling).isEmpty() && (int) sampling >= job.rpfNum()) {
      throw new Refusal(
          ManagerResult.DRIVER_ERR,
          unit.path() + ".sampling",
          sampling,
          "the job has no such source, and the BRU's virtual layer cannot be sampled");
    }
  }

  /** Returns where a job's counts go: the HGO's and then the HGT's, if it uses them. */
  static List<MemorySegment> buffers(VspStart job, AddressSpace memory) {
    Modules modules = requireNonNull(job.ctrlPar());
    List<MemorySegment> buffers = new ArrayList<>();
    if (VspModule.HGO.in(job.useModule())) {
      buffers.add(buffer(memory, VspModule.HGO, requireNonNull(modules.hgo()), Hardware.HGO_BYTES));
    }
    if (VspModule.HGT.in(job.useModule())) {
      buffers.add(buffer(memory, VspModule.HGT, requireNonNull(modules.hgt()), Hardware.HGT_BYTES));
    }
    return buffers;
  }

  private static MemorySegment buffer(
      AddressSpace memory, VspModule unit, HistogramUnit histogram, int bytes) {
    return Pointer.virtual(memory, unit.path() + ".virt_addr", histogram.virtAddr())
        .bytes(bytes, "the histogram");
  }

  private static HistogramProbe channels(Hgo hgo) {
    boolean has256Bins = hgo.stepMode() == Vsp.VSP_STEP_256;
    HistogramMode mode;
    if (hgo.maxrgbMode() == Vsp.VSP_MAXRGB_ON) {
      mode = has256Bins ? HistogramMode.MAX_RGB_256 : HistogramMode.MAX_RGB_64;
    } else {
      mode = has256Bins ? HistogramMode.LUMA_256 : HistogramMode.CHANNELS_64;
    }
    ChannelProbe probe =
        new ChannelProbe(mode, window(hgo), hgo.binaryMode() == Vsp.VSP_OFFSET_BINARY);
    return new HistogramProbe(
        hgo.sampling(),
        probe,
        results -> results.get(probe).toBytes(HistogramLayout.VSP_MANAGER),
        has256Bins ? COUNT_BYTES_256 : COUNT_BYTES);
  }

  private static HistogramProbe hues(Hgt hgt) {
    List<Integer> bounds =
        hgt.area().stream().flatMap(area -> Stream.of(area.lower(), area.upper())).toList();
    HueProbe probe = new HueProbe(new HueAreas(bounds), window(hgt));
    return new HistogramProbe(
        hgt.sampling(),
        probe,
        results -> results.get(probe).toBytes(HistogramLayout.VSP_MANAGER),
        COUNT_BYTES);
  }

  private static Sampling window(HistogramUnit unit) {
    return new Sampling(
        unit.xOffset(),
        unit.yOffset(),
        unit.width(),
        unit.height(),
        1 << unit.xSkip(),
        1 << unit.ySkip());
  }

  /** Attaches the histograms, if any, that sample a source's output. */
  PipelineBuilder tap(PipelineBuilder picture, int source) {
    return tap(picture, sampling -> (int) sampling == source);
  }

  /** Attaches the histograms, if any, that sample a module's output. */
  PipelineBuilder tap(PipelineBuilder picture, VspModule unit) {
    return tap(picture, sampling -> VspModule.sampledBy(sampling).equals(Optional.of(unit)));
  }

  private PipelineBuilder tap(PipelineBuilder start, LongPredicate isHere) {
    PipelineBuilder picture = start;
    for (HistogramProbe tap : taps) {
      if (isHere.test(tap.sampling())) {
        if (tap.probe() instanceof HueProbe && picture.family() != ColorFamily.HSV) {
          warnings.add(
              VspModule.HGT.path()
                  + ".sampling names a picture that is not HSV; it is converted for the count,"
                  + " which a board would not do");
        }
        picture = picture.measure(tap.probe());
      }
    }
    return picture;
  }

  void store(Measurements results, List<MemorySegment> buffers) {
    for (int i = 0; i < taps.size(); i++) {
      HistogramProbe tap = taps.get(i);
      buffers
          .get(i)
          .copyFrom(MemorySegment.ofArray(tap.counts().apply(results)).asSlice(0, tap.bytes()));
    }
  }
}
