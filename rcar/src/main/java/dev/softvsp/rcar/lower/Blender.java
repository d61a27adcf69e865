package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Convention;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.struct.BlendDither;
import dev.softvsp.rcar.struct.BlendUnit;
import dev.softvsp.rcar.struct.Bru;
import dev.softvsp.rcar.struct.RopUnit;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import dev.softvsp.rcar.struct.VirtualLayer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The BRU: places the layers, and passes them through units A to E and the ROP unit. */
final class Blender {
  private static final int SLOTS = 6;
  private static final int DIGIT_BITS = 4;

  /** A format with the depths of each {@code bpp} but {@code VSP_DITH_OFF}. */
  private static final List<PixelFormat> DEPTHS =
      List.of(
          PixelFormat.XRGB6666_BE,
          PixelFormat.RGB565,
          PixelFormat.XRGB1555,
          PixelFormat.XRGB4444,
          PixelFormat.RGB332);

  private final Bru bru;
  private final List<String> warnings;
  private final boolean measures;
  private final Map<Integer, Input> inputs = new TreeMap<>();
  private final Set<Integer> used = new HashSet<>();
  private final Area canvas;

  private record Input(PipelineBuilder picture, int pwd, int x, int y) {
    boolean isParent() {
      return pwd == Vsp.VSP_LAYER_PARENT;
    }
  }

  Blender(Start job, List<PipelineBuilder> sources, ColorFamily family, List<String> warnings) {
    this.bru = requireNonNull(requireNonNull(job.ctrlPar()).bru());
    this.warnings = warnings;
    this.measures = Unit.HGO.in(job.useModule()) || Unit.HGT.in(job.useModule());
    for (int i = 0; i < sources.size(); i++) {
      Source source = requireNonNull(job.srcPar().get(i));
      PipelineBuilder picture = dither(sources.get(i), bru.ditherUnit().get(i));
      inputs.put(
          Vsp.VSP_LAY_1 + i < Vsp.VSP_LAY_VIRTUAL ? Vsp.VSP_LAY_1 + i : Vsp.VSP_LAY_5,
          new Input(picture, source.pwd(), source.xPosition(), source.yPosition()));
    }
    for (int slot = 0; slot < SLOTS; slot++) {
      if (digit(slot) == Vsp.VSP_LAY_VIRTUAL) {
        inputs.put(Vsp.VSP_LAY_VIRTUAL, virtual(requireNonNull(bru.blendVirtual()), family));
      } else if (digit(slot) != Vsp.VSP_LAY_NO && !inputs.containsKey(digit(slot))) {
        throw new Refusal(
            ManagerResult.DRIVER_ERR,
            Unit.BRU.path() + ".lay_order",
            "0x" + Long.toHexString(bru.layOrder()),
            "the digit " + Integer.toHexString(digit(slot)) + " names no layer of this job");
      }
    }
    Input parent = inputs.values().stream().filter(Input::isParent).findFirst().orElseThrow();
    this.canvas = Area.of(parent.picture(), 0, 0);
  }

  private static PipelineBuilder dither(PipelineBuilder picture, @Nullable BlendDither unit) {
    return unit == null || unit.bpp() == Vsp.VSP_DITH_OFF
        ? picture
        : picture.dither(Blends.dither(unit.mode()), DEPTHS.get(unit.bpp() - Vsp.VSP_DITH_18BPP));
  }

  private static Input virtual(VirtualLayer layer, ColorFamily family) {
    PipelineBuilder picture =
        Pipeline.solid(
            family, layer.width(), layer.height(), (int) layer.color(), Convention.HARDWARE);
    return new Input(picture, layer.pwd(), layer.xPosition(), layer.yPosition());
  }

  PipelineBuilder picture() {
    Layer result = combine(layer(digit(0)), 1, bru.blendUnitA());
    BlendUnit unitB = bru.blendUnitB();
    if (unitB != null && digit(2) != Vsp.VSP_LAY_NO) {
      result = result.under(rasterOperation(), Blends.of(unitB));
    }
    result = combine(result, 3, bru.blendUnitC());
    result = combine(result, 4, bru.blendUnitD());
    result = combine(result, 5, bru.blendUnitE());
    PipelineBuilder picture = keepMeasured(result.onCanvas());
    return bru.adiv() == Vsp.VSP_DIVISION_ON ? picture.divideByAlpha() : picture;
  }

  private Layer combine(Layer below, int slot, @Nullable BlendUnit unit) {
    return unit == null || digit(slot) == Vsp.VSP_LAY_NO
        ? below
        : below.under(layer(digit(slot)), Blends.of(unit));
  }

  private Layer rasterOperation() {
    Layer below = layer(digit(2));
    RopUnit unit = bru.ropUnit();
    if (unit == null || digit(3) == Vsp.VSP_LAY_NO) {
      return below;
    } else if (bru.blendUnitC() != null) {
      return below.under(layer(digit(3)), Blends.of(unit));
    }
    warnings.add(
        Unit.BRU.path()
            + ".blend_unit_c is NULL, and the ROP unit shares its selector, so it takes source 0");
    return inputs.containsKey(Vsp.VSP_LAY_1)
        ? below.under(layer(Vsp.VSP_LAY_1), Blends.of(unit))
        : below;
  }

  /**
   * A layer that shows nowhere must still be part of the pipeline, for a histogram may count it.
   */
  private PipelineBuilder keepMeasured(PipelineBuilder blended) {
    PipelineBuilder picture = blended;
    for (Map.Entry<Integer, Input> input : inputs.entrySet()) {
      if (measures && !used.contains(input.getKey())) {
        picture = picture.blend(input.getValue().picture(), 0, 0, Blends.NOP);
      }
    }
    return picture;
  }

  private Layer layer(int digit) {
    Input input = requireNonNull(inputs.get(digit));
    Layer layer =
        input.isParent()
            ? Layer.at(input.picture(), 0, 0, canvas)
            : Layer.at(input.picture(), input.x(), input.y(), canvas);
    if (!layer.covered().isEmpty()) {
      used.add(digit);
    }
    return layer;
  }

  private int digit(int slot) {
    return (int) (bru.layOrder() >> (DIGIT_BITS * slot)) & 0xF;
  }
}
