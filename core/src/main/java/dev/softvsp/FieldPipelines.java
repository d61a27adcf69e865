package dev.softvsp;

import dev.softvsp.engine.deinterlace.Cadence;
import dev.softvsp.engine.deinterlace.FrameFields;
import dev.softvsp.engine.dispatch.KernelSlot;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.run.ExecutionPlan;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.histogram.ChannelProbe;
import dev.softvsp.histogram.HistogramMode;
import dev.softvsp.manager.Abilities;
import dev.softvsp.manager.Unit;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.DeinterlaceMode;
import dev.softvsp.ops.Parity;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The pipelines of a {@link Deinterlacer}. Each reads whole frames, and takes one field of each.
 */
final class FieldPipelines {
  private static final ChannelProbe COMBING = ChannelProbe.of(HistogramMode.LUMA_256);
  private static final ChannelProbe CHANGE = ChannelProbe.of(HistogramMode.LUMA_256);

  private final FrameLayout layout;
  private final Convention convention;
  private final Function<PipelineBuilder, Pipeline> rest;

  // Each list is indexed by Parity.firstRow(), and is empty if the mode does not need it.
  private final List<Pipeline> spatial;
  private final List<Pipeline> adaptive;
  private final List<Pipeline> oneSided;
  private final List<Pipeline> woven;
  private final List<Meter> meters;

  FieldPipelines(
      FrameLayout layout,
      DeinterlaceMode mode,
      Convention convention,
      Function<PipelineBuilder, Pipeline> rest) {
    this.layout = layout;
    this.convention = convention;
    this.rest = rest;
    boolean telecine = Objects.requireNonNull(mode, "mode") == DeinterlaceMode.TELECINE;
    spatial = forEachParity(true, parity -> plan(1, parity, FrameFields::interpolated));
    adaptive =
        forEachParity(
            mode == DeinterlaceMode.ADAPTIVE, parity -> plan(5, parity, FrameFields::adapted));
    oneSided =
        forEachParity(
            mode == DeinterlaceMode.ADAPTIVE,
            parity -> plan(3, parity, FrameFields::adaptedOneSided));
    woven =
        forEachParity(
            telecine || mode == DeinterlaceMode.WEAVE,
            parity -> plan(2, parity, FrameFields::woven));
    meters = forEachParity(telecine, this::meter);
  }

  private static <T> List<T> forEachParity(boolean needed, Function<Parity, T> plan) {
    return needed ? Stream.of(Parity.values()).map(plan).toList() : List.of();
  }

  private List<PipelineBuilder> inputs(int count) {
    UnaryOperator<PipelineBuilder> filterable =
        input -> input.family() == ColorFamily.HSV ? input.convert(ColorFamily.RGB) : input;
    return Stream.generate(() -> Pipeline.from(layout, convention))
        .limit(count)
        .map(filterable)
        .toList();
  }

  private static FrameFields fields(List<PipelineBuilder> inputs, Parity parity) {
    return new FrameFields(inputs.stream().map(PipelineBuilder::picture).toList(), parity);
  }

  private Pipeline plan(int frames, Parity parity, Function<FrameFields, Picture> filter) {
    List<PipelineBuilder> inputs = inputs(frames);
    Pipeline pipeline =
        rest.apply(inputs.getFirst().derive(filter.apply(fields(inputs, parity)), inputs));
    if (!pipeline.inputs().equals(Collections.nCopies(frames, layout))) {
      throw new IllegalArgumentException(
          "the rest of the pipeline must continue the builder that it is given, and add layers only"
              + " as frames");
    }
    return pipeline;
  }

  private Meter meter(Parity parity) {
    List<PipelineBuilder> inputs = inputs(3);
    FrameFields fields = fields(inputs, parity);
    PipelineBuilder combing = inputs.getFirst().derive(fields.combing(), inputs).measure(COMBING);
    return combing.derive(fields.change(), List.of()).measure(CHANGE).toMeter();
  }

  FrameLayout output() {
    return spatial.getFirst().output();
  }

  void requireWritable(Frame out) {
    spatial.getFirst().requireWritable(out);
  }

  /** Returns what a manager's channel needs: the de-interlacer, and the later operations' units. */
  Abilities needs() {
    Abilities after = spatial.getFirst().needs();
    Set<Unit> units = EnumSet.of(Unit.DEINTERLACE);
    units.addAll(after.units());
    return new Abilities(after.inputs(), after.palettes(), units);
  }

  Measurements interpolate(FieldHistory history, long field, Frame out) {
    return spatial.get(history.parity(field).firstRow()).run(history.frameOf(field), out);
  }

  /** Weaves a field with the next. */
  Measurements weave(FieldHistory history, long field, Frame out) {
    return woven.get(history.parity(field).firstRow()).run(framesAround(history, field, 0, 1), out);
  }

  Measurements adapt(FieldHistory history, long field, Frame out) {
    if (field == 0 || field == history.size() - 1) {
      return oneSided
          .get(history.parity(field).firstRow())
          .run(framesAround(history, field, 0, 1, 2), out);
    }
    return adaptive
        .get(history.parity(field).firstRow())
        .run(framesAround(history, field, 0, -1, 1, -2, 2), out);
  }

  /**
   * Gives the telecine detector a field's combing against the previous field, and its change from
   * the one before that.
   */
  void measure(FieldHistory history, long field, Cadence cadence) {
    Measurements measured =
        meters.get(history.parity(field).firstRow()).run(framesAround(history, field, 0, -1, -2));
    cadence.add(measured.get(COMBING).bins(0), measured.get(CHANGE).bins(0));
  }

  private static List<Frame> framesAround(FieldHistory history, long field, int... distances) {
    return IntStream.of(distances)
        .mapToObj(distance -> history.frameNear(field, distance))
        .toList();
  }

  List<KernelSlot> slots() {
    Stream<ExecutionPlan> writing =
        Stream.of(adaptive, oneSided, woven, spatial).flatMap(List::stream).map(Pipeline::plan);
    return Stream.concat(writing, meters.stream().map(Meter::plan))
        .flatMap(plan -> plan.slots().stream())
        .toList();
  }

  String explain() {
    Pipeline usual =
        Stream.of(adaptive, woven, spatial).flatMap(List::stream).findFirst().orElseThrow();
    return layout + " fields to " + output() + "\n" + usual.plan().explain();
  }
}
