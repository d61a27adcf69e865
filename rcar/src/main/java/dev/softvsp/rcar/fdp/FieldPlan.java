package dev.softvsp.rcar.fdp;

import dev.softvsp.Fields;
import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.Parity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pipelines of an FDP entry. They refer to no memory, so all entries with an equal {@link
 * CacheKey} share them.
 */
final class FieldPlan {
  /**
   * Everything that a plan depends on, and so its key in the cache.
   *
   * @param parity null for a progressive frame
   * @param neighbours empty if only the current field is read; one field, to weave with; or the
   *     previous and the next, for motion-adaptive de-interlacing
   */
  record CacheKey(
      FrameLayout field,
      @Nullable Parity parity,
      List<FrameLayout> neighbours,
      @Nullable FrameLayout stillMask,
      boolean readsStillMask,
      CombDetector comb,
      PixelFormat output) {}

  private final SensorWords sensors;
  private final Pipeline frame;
  private final boolean readsStillMask;
  private final @Nullable Pipeline motion;
  private final @Nullable Pipeline maskCopy;

  FieldPlan(CacheKey key) {
    PipelineBuilder field = Pipeline.from(key.field());
    List<PipelineBuilder> neighbours = key.neighbours().stream().map(Pipeline::from).toList();
    FrameLayout mask = key.stillMask();
    boolean motionAdaptive = neighbours.size() == 2;
    readsStillMask = motionAdaptive && key.readsStillMask();
    sensors = new SensorWords(field, neighbours);
    frame =
        frame(key, field, neighbours, readsStillMask && mask != null ? Pipeline.from(mask) : null)
            .to(key.output());
    motion =
        mask != null && motionAdaptive
            ? Fields.stillMask(neighbours.getFirst(), neighbours.getLast()).to(mask.format())
            : null;
    maskCopy = mask == null ? null : Pipeline.from(mask).to(mask.format());
  }

  private static PipelineBuilder frame(
      CacheKey key,
      PipelineBuilder field,
      List<PipelineBuilder> neighbours,
      @Nullable PipelineBuilder history) {
    Parity parity = key.parity();
    if (parity == null) {
      return field;
    }
    return switch (neighbours.size()) {
      case 0 -> Fields.interpolate(field, parity);
      case 1 -> Fields.weave(field, parity, neighbours.getFirst());
      default ->
          Fields.adapt(
              field, parity, neighbours.getFirst(), neighbours.getLast(), history, key.comb());
    };
  }

  /** Writes the frame and the still mask, and returns the sensor words. */
  List<Long> run(Frame field, List<Frame> neighbours, @Nullable Frame stillMask, Frame output) {
    // The output may overwrite the input fields, so everything else that reads them runs first.
    List<Long> words = sensors.measure(field, neighbours);
    List<Frame> inputs = new ArrayList<>(List.of(field));
    inputs.addAll(neighbours);
    if (stillMask == null || maskCopy == null) {
      frame.run(inputs, output);
      return words;
    }
    // Without both neighbours no motion is seen, and the mask is all 0.
    Frame nextMask = Frame.wrap(stillMask.layout(), new byte[(int) stillMask.layout().byteSize()]);
    if (motion != null) {
      motion.run(neighbours, nextMask);
    }
    if (readsStillMask) {
      inputs.add(stillMask);
    }
    frame.run(inputs, output);
    maskCopy.run(nextMask, stillMask);
    return words;
  }
}
