package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.BlendDither;
import dev.softvsp.rcar.struct.BlendUnit;
import dev.softvsp.rcar.struct.Bru;
import dev.softvsp.rcar.struct.RopUnit;
import dev.softvsp.rcar.struct.VirtualLayer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of the blender (BRU). */
final class BlendCheck {
  private static final StructPath AT = StructPath.of(VspModule.BRU);

  private BlendCheck() {}

  /**
   * Checks every member but {@code connect}. If {@code lay_order} names the virtual layer, adds it
   * to the job's layers.
   */
  static Bru check(@Nullable Bru given, RouteState state) {
    Bru bru = AT.present(VspError.NOBRU, given, "use_module has VSP_BRU_USE");
    colorSpaces(state.layers);
    LayerOrder order = new LayerOrder(bru.layOrder());
    int inputs = state.toBlender.size();
    order(order, inputs);
    AT.oneOf(VspError.BRU_ADIV, "adiv", bru.adiv(), "VSP_DIVISION_OFF", "VSP_DIVISION_ON");
    for (int i = 0; i < inputs; i++) {
      BlendDither dither = bru.ditherUnit().get(i);
      if (dither != null) {
        dither(AT.in("dither_unit[" + i + "]"), dither);
      }
    }
    if (order.names(Vsp.VSP_LAY_VIRTUAL)) {
      state.layers.add(virtualLayer(bru.blendVirtual()));
    }
    unit("blend_unit_a", bru.blendUnitA(), order.digit(1));
    RopUnit rop = bru.ropUnit();
    if (rop != null) {
      AT.rasterOperation(VspError.ROP_CROP, "rop_unit.crop", rop.crop());
      AT.rasterOperation(VspError.ROP_AROP, "rop_unit.arop", rop.arop());
    }
    unit("blend_unit_b", bru.blendUnitB(), order.digit(2));
    unit("blend_unit_c", bru.blendUnitC(), order.digit(3));
    unit("blend_unit_d", bru.blendUnitD(), order.digit(4));
    unit("blend_unit_e", bru.blendUnitE(), order.digit(5));
    return bru;
  }

  private static void colorSpaces(List<LayerPlacement> sources) {
    for (LayerPlacement source : sources) {
      VspColorSpace space = source.shape().space();
      VspColorSpace first = sources.getFirst().shape().space();
      if (space == VspColorSpace.HSV) {
        throw new Refusal(
            VspError.BRU_INHSV,
            source.struct().path(),
            "HSV after its modules",
            "the BRU needs RGB or YCbCr");
      }
      if (space != first) {
        throw source
            .struct()
            .refuse(
                VspError.BRU_INCOLOR,
                "csc",
                "set so that the BRU gets " + space,
                "all layers need one colour space, and the first is " + first);
      }
    }
  }

  private static void order(LayerOrder order, int inputs) {
    for (int layer = Vsp.VSP_LAY_1; layer <= Vsp.VSP_LAY_4; layer++) {
      if (order.names(layer) != (layer <= inputs)) {
        String fault = layer <= inputs ? "so it must name" : "so it cannot name";
        throw AT.refuse(
            VspError.BRU_LAYORDER,
            "lay_order",
            order,
            "the BRU has " + inputs + " connected, " + fault + " VSP_LAY_" + layer);
      }
    }
    AT.require(
        inputs < Hardware.MAX_SOURCES || order.names(Vsp.VSP_LAY_5),
        VspError.BRU_LAYORDER,
        "lay_order",
        order,
        "the BRU has 5 connected, so it must name VSP_LAY_5, which is digit 6");
    AT.require(
        order.digit(0) != Vsp.VSP_LAY_NO,
        VspError.BRU_LAYORDER,
        "lay_order",
        order,
        "its lowest digit must name the bottom layer");
  }

  private static void dither(StructPath at, BlendDither dither) {
    at.oneOf(
        VspError.BRU_DITH_MODE,
        "mode",
        dither.mode(),
        "VSP_DITH_COLOR_REDUCTION",
        "VSP_DITH_ORDERED_DITHER");
    at.require(
        dither.mode() != Vsp.VSP_DITH_ORDERED_DITHER || dither.bpp() == Vsp.VSP_DITH_18BPP,
        VspError.BRU_DITH_BPP,
        "bpp",
        dither.bpp(),
        "ordered dither needs VSP_DITH_18BPP");
    at.between(VspError.BRU_DITH_BPP, "bpp", dither.bpp(), "VSP_DITH_OFF", "VSP_DITH_8BPP");
  }

  private static LayerPlacement virtualLayer(@Nullable VirtualLayer given) {
    StructPath at = AT.in("blend_virtual");
    VirtualLayer layer =
        at.present(VspError.VIR_ADR, given, "lay_order names the virtual layer (digit 5)");
    at.size(VspError.VIR_WIDTH, "width", layer.width());
    at.size(VspError.VIR_HEIGHT, "height", layer.height());
    at.oneOf(VspError.VIR_PWD, "pwd", layer.pwd(), "VSP_LAYER_CHILD", "VSP_LAYER_PARENT");
    PictureShape shape = new PictureShape(layer.width(), layer.height(), VspColorSpace.NONE);
    return new LayerPlacement(
        at, shape, layer.pwd() == Vsp.VSP_LAYER_PARENT, layer.xPosition(), layer.yPosition(), true);
  }

  private static void unit(String name, @Nullable BlendUnit unit, int layer) {
    if (unit == null || layer == Vsp.VSP_LAY_NO) {
      return;
    }
    StructPath at = AT.in(name);
    at.oneOf(VspError.BLEND_RBC, "rbc", unit.rbc(), "VSP_RBC_ROP", "VSP_RBC_BLEND");
    at.rasterOperation(VspError.BLEND_CROP, "crop", unit.crop());
    at.rasterOperation(VspError.BLEND_AROP, "arop", unit.arop());
    at.oneOf(
        VspError.BLEND_FORM,
        "blend_formula",
        unit.blendFormula(),
        "VSP_FORM_BLEND0",
        "VSP_FORM_BLEND1");
    at.between(
        VspError.BLEND_COEFX,
        "blend_coefx",
        unit.blendCoefx(),
        "VSP_COEFFICIENT_BLENDX1",
        "VSP_COEFFICIENT_BLENDX5");
    at.between(
        VspError.BLEND_COEFY,
        "blend_coefy",
        unit.blendCoefy(),
        "VSP_COEFFICIENT_BLENDY1",
        "VSP_COEFFICIENT_BLENDY5");
    at.oneOf(
        VspError.BLEND_AFORM, "aformula", unit.aformula(), "VSP_FORM_ALPHA0", "VSP_FORM_ALPHA1");
    at.between(
        VspError.BLEND_ACOEFX,
        "acoefx",
        unit.acoefx(),
        "VSP_COEFFICIENT_ALPHAX1",
        "VSP_COEFFICIENT_ALPHAX5");
    at.between(
        VspError.BLEND_ACOEFY,
        "acoefy",
        unit.acoefy(),
        "VSP_COEFFICIENT_ALPHAY1",
        "VSP_COEFFICIENT_ALPHAY5");
  }
}
