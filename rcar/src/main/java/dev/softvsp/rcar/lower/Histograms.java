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
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.memory.Pointer;
import dev.softvsp.rcar.struct.Hgo;
import dev.softvsp.rcar.struct.Hgt;
import dev.softvsp.rcar.struct.Histogram;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Start;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Stream;

/** The HGO and the HGT: where they sample, and where their counts go. */
final class Histograms {
  static final int HGO_BYTES = 1088;
  static final int HGT_BYTES = 800;

  /** The driver stores this many bytes of counts, unless there are 256 steps. */
  private static final int COUNT_BYTES = 192 * Integer.BYTES;

  private static final int COUNT_BYTES_256 = 256 * Integer.BYTES;

  private final List<Tap> taps = new ArrayList<>();
  private final List<String> warnings;

  private record Tap(
      long sampling, Probe<?> probe, Function<Measurements, byte[]> counts, int bytes) {}

  Histograms(Start job, List<String> warnings) {
    this.warnings = warnings;
    Modules modules = requireNonNull(job.ctrlPar());
    if (Unit.HGO.in(job.useModule())) {
      Hgo hgo = requireNonNull(modules.hgo());
      requireSource(job, Unit.HGO, hgo);
      taps.add(channels(hgo));
    }
    if (Unit.HGT.in(job.useModule())) {
      Hgt hgt = requireNonNull(modules.hgt());
      requireSource(job, Unit.HGT, hgt);
      taps.add(hues(hgt));
    }
  }

  private static void requireSource(Start job, Unit unit, Histogram histogram) {
    long sampling = histogram.sampling();
    if (Unit.sampledBy(sampling).isEmpty() && (int) sampling >= job.rpfNum()) {
      throw new Refusal(
          ManagerResult.DRIVER_ERR,
          unit.path() + ".sampling",
          sampling,
          "the job has no such source, and the BRU's virtual layer cannot be sampled");
    }
  }

  /** Returns where a job's counts go: the HGO's and then the HGT's, if it uses them. */
  static List<MemorySegment> buffers(Start job, Memory memory) {
    Modules modules = requireNonNull(job.ctrlPar());
    List<MemorySegment> buffers = new ArrayList<>();
    if (Unit.HGO.in(job.useModule())) {
      buffers.add(buffer(memory, Unit.HGO, requireNonNull(modules.hgo()), HGO_BYTES));
    }
    if (Unit.HGT.in(job.useModule())) {
      buffers.add(buffer(memory, Unit.HGT, requireNonNull(modules.hgt()), HGT_BYTES));
    }
    return buffers;
  }

  private static MemorySegment buffer(Memory memory, Unit unit, Histogram histogram, int bytes) {
    return Pointer.virtual(memory, unit.path() + ".virt_addr", histogram.virtAddr())
        .bytes(bytes, "the histogram");
  }

  private static Tap channels(Hgo hgo) {
    boolean fine = hgo.stepMode() == Vsp.VSP_STEP_256;
    HistogramMode mode;
    if (hgo.maxrgbMode() == Vsp.VSP_MAXRGB_ON) {
      mode = fine ? HistogramMode.MAX_RGB_256 : HistogramMode.MAX_RGB_64;
    } else {
      mode = fine ? HistogramMode.LUMA_256 : HistogramMode.CHANNELS_64;
    }
    ChannelProbe probe =
        new ChannelProbe(mode, window(hgo), hgo.binaryMode() == Vsp.VSP_OFFSET_BINARY);
    return new Tap(
        hgo.sampling(),
        probe,
        results -> results.get(probe).toBytes(HistogramLayout.VSP_MANAGER),
        fine ? COUNT_BYTES_256 : COUNT_BYTES);
  }

  private static Tap hues(Hgt hgt) {
    List<Integer> bounds =
        hgt.area().stream().flatMap(area -> Stream.of(area.lower(), area.upper())).toList();
    HueProbe probe = new HueProbe(new HueAreas(bounds), window(hgt));
    return new Tap(
        hgt.sampling(),
        probe,
        results -> results.get(probe).toBytes(HistogramLayout.VSP_MANAGER),
        COUNT_BYTES);
  }

  private static Sampling window(Histogram unit) {
    return new Sampling(
        unit.xOffset(),
        unit.yOffset(),
        unit.width(),
        unit.height(),
        1 << unit.xSkip(),
        1 << unit.ySkip());
  }

  /** Attaches whatever samples a source's output. */
  PipelineBuilder tap(PipelineBuilder picture, int source) {
    return tap(picture, sampling -> (int) sampling == source);
  }

  /** Attaches whatever samples a module's output. */
  PipelineBuilder tap(PipelineBuilder picture, Unit unit) {
    return tap(picture, sampling -> Unit.sampledBy(sampling).equals(Optional.of(unit)));
  }

  private PipelineBuilder tap(PipelineBuilder start, LongPredicate isHere) {
    PipelineBuilder picture = start;
    for (Tap tap : taps) {
      if (isHere.test(tap.sampling())) {
        if (tap.probe() instanceof HueProbe && picture.family() != ColorFamily.HSV) {
          warnings.add(
              Unit.HGT.path()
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
      Tap tap = taps.get(i);
      buffers
          .get(i)
          .copyFrom(MemorySegment.ofArray(tap.counts().apply(results)).asSlice(0, tap.bytes()));
    }
  }
}
