package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Convention;
import dev.softvsp.rcar.check.LayerOrder;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.BlendDither;
import dev.softvsp.rcar.struct.BlendUnit;
import dev.softvsp.rcar.struct.Bru;
import dev.softvsp.rcar.struct.RopUnit;
import dev.softvsp.rcar.struct.VirtualLayer;
import dev.softvsp.rcar.struct.VspSource;
import dev.softvsp.rcar.struct.VspStart;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The BRU: places the layers, and passes them through units A to E and the ROP unit. */
final class Blender {
  /** For each {@code bpp} from {@code VSP_DITH_18BPP} on, a format with those bit depths. */
  private static final List<PixelFormat> DITHER_DEPTHS =
      List.of(
          PixelFormat.XRGB6666_BE,
          PixelFormat.RGB565,
          PixelFormat.XRGB1555,
          PixelFormat.XRGB4444,
          PixelFormat.RGB332);

  private final Bru bru;
  private final LayerOrder order;
  private final List<String> warnings;
  private final boolean hasHistogram;

  /** The layers by their {@code VSP_LAY_} constants. */
  private final Map<Integer, PlacedPicture> inputs = new TreeMap<>();

  private final Set<Integer> visibleInputs = new HashSet<>();
  private final CanvasRectangle canvas;

  private record PlacedPicture(PipelineBuilder picture, int pwd, int x, int y) {
    boolean isParent() {
      return pwd == Vsp.VSP_LAYER_PARENT;
    }
  }

  Blender(VspStart job, List<PipelineBuilder> sources, ColorFamily family, List<String> warnings) {
    this.bru = requireNonNull(requireNonNull(job.ctrlPar()).bru());
    this.order = new LayerOrder(bru.layOrder());
    this.warnings = warnings;
    this.hasHistogram = VspModule.HGO.in(job.useModule()) || VspModule.HGT.in(job.useModule());
    for (int i = 0; i < sources.size(); i++) {
      VspSource source = requireNonNull(job.srcPar().get(i));
      PipelineBuilder picture = dither(sources.get(i), bru.ditherUnit().get(i));
      inputs.put(
          Vsp.VSP_LAY_1 + i < Vsp.VSP_LAY_VIRTUAL ? Vsp.VSP_LAY_1 + i : Vsp.VSP_LAY_5,
          new PlacedPicture(picture, source.pwd(), source.xPosition(), source.yPosition()));
    }
    for (int slot = 0; slot < LayerOrder.DIGITS; slot++) {
      if (order.digit(slot) == Vsp.VSP_LAY_VIRTUAL) {
        inputs.put(Vsp.VSP_LAY_VIRTUAL, virtual(requireNonNull(bru.blendVirtual()), family));
      } else if (order.digit(slot) != Vsp.VSP_LAY_NO && !inputs.containsKey(order.digit(slot))) {
        throw new Refusal(
            ManagerResult.DRIVER_ERR,
            VspModule.BRU.path() + ".lay_order",
            "0x" + Long.toHexString(bru.layOrder()),
            "the digit " + Integer.toHexString(order.digit(slot)) + " names no layer of this job");
      }
    }
    PlacedPicture parent =
        inputs.values().stream().filter(PlacedPicture::isParent).findFirst().orElseThrow();
    this.canvas = CanvasRectangle.of(parent.picture(), 0, 0);
  }

  private static PipelineBuilder dither(PipelineBuilder picture, @Nullable BlendDither unit) {
    return unit == null || unit.bpp() == Vsp.VSP_DITH_OFF
        ? picture
        : picture.dither(
            BlendMapping.dither(unit.mode()), DITHER_DEPTHS.get(unit.bpp() - Vsp.VSP_DITH_18BPP));
  }

  private static PlacedPicture virtual(VirtualLayer layer, ColorFamily family) {
    PipelineBuilder picture =
        Pipeline.solid(
            family, layer.width(), layer.height(), (int) layer.color(), Convention.HARDWARE);
    return new PlacedPicture(picture, layer.pwd(), layer.xPosition(), layer.yPosition());
  }

  PipelineBuilder picture() {
    BlendLayer result = combine(layer(order.digit(0)), 1, bru.blendUnitA());
    BlendUnit unitB = bru.blendUnitB();
    if (unitB != null && order.digit(2) != Vsp.VSP_LAY_NO) {
      result = result.blendUnder(rasterOperation(), BlendMapping.of(unitB));
    }
    result = combine(result, 3, bru.blendUnitC());
    result = combine(result, 4, bru.blendUnitD());
    result = combine(result, 5, bru.blendUnitE());
    PipelineBuilder picture = keepMeasured(result.onCanvas());
    return bru.adiv() == Vsp.VSP_DIVISION_ON ? picture.divideByAlpha() : picture;
  }

  private BlendLayer combine(BlendLayer below, int slot, @Nullable BlendUnit unit) {
    return unit == null || order.digit(slot) == Vsp.VSP_LAY_NO
        ? below
        : below.blendUnder(layer(order.digit(slot)), BlendMapping.of(unit));
  }

  /** Returns the output of the ROP unit, which is the upper input of blend unit B. */
  private BlendLayer rasterOperation() {
    BlendLayer below = layer(order.digit(2));
    RopUnit unit = bru.ropUnit();
    if (unit == null || order.digit(3) == Vsp.VSP_LAY_NO) {
      return below;
    } else if (bru.blendUnitC() != null) {
      return below.blendUnder(layer(order.digit(3)), BlendMapping.of(unit));
    }
    warnings.add(
        VspModule.BRU.path()
            + ".blend_unit_c is NULL, and the ROP unit shares its selector, so it takes source 0");
    return inputs.containsKey(Vsp.VSP_LAY_1)
        ? below.blendUnder(layer(Vsp.VSP_LAY_1), BlendMapping.of(unit))
        : below;
  }

  /**
   * Keeps invisible layers in the pipeline by blending them with no effect. The engine drops work
   * that the output does not depend on, but a histogram may sample such a layer.
   */
  private PipelineBuilder keepMeasured(PipelineBuilder blended) {
    PipelineBuilder picture = blended;
    for (Map.Entry<Integer, PlacedPicture> input : inputs.entrySet()) {
      if (hasHistogram && !visibleInputs.contains(input.getKey())) {
        picture = picture.blend(input.getValue().picture(), 0, 0, BlendMapping.NOP);
      }
    }
    return picture;
  }

  private BlendLayer layer(int digit) {
    PlacedPicture input = requireNonNull(inputs.get(digit));
    BlendLayer layer =
        input.isParent()
            ? BlendLayer.at(input.picture(), 0, 0, canvas)
            : BlendLayer.at(input.picture(), input.x(), input.y(), canvas);
    if (!layer.covered().isEmpty()) {
      visibleInputs.add(digit);
    }
    return layer;
  }
}
