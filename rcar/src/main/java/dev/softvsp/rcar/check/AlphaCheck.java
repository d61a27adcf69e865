package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.struct.AlphaUnit;
import dev.softvsp.rcar.struct.ColorKeyUnit;
import dev.softvsp.rcar.struct.Irop;
import dev.softvsp.rcar.struct.Multiplier;
import dev.softvsp.rcar.struct.VspSource;

/** The rules of a source's alpha, colour key, raster operation and multiplier. */
final class AlphaCheck {
  private AlphaCheck() {}

  static void check(StructPath sourceAt, VspSource source) {
    StructPath at = sourceAt.in("alpha");
    AlphaUnit alpha =
        at.present(VspError.IN_ALPHA, source.alpha(), "every source needs an alpha unit");
    ColorKeyUnit key = alpha.ckey();
    if (source.vir() == Vsp.VSP_VIR) {
      at.require(
          alpha.asel() == Vsp.VSP_ALPHA_NUM5,
          VspError.ALPHA_ASEL,
          "asel",
          alpha.asel(),
          "a virtual source needs VSP_ALPHA_NUM5");
    } else if (key != null) {
      at.between(
          VspError.ALPHA_CKEY,
          "ckey.mode",
          key.mode(),
          "VSP_CKEY_THROUGH",
          "VSP_CKEY_LUMA_THRESHOLD");
    }
    at.between(VspError.ALPHA_ASEL, "asel", alpha.asel(), "VSP_ALPHA_NUM1", "VSP_ALPHA_NUM5");
    if (alpha.asel() == Vsp.VSP_ALPHA_NUM1) {
      at.oneOf(
          VspError.ALPHA_AEXT,
          "aext",
          alpha.aext(),
          "VSP_AEXT_EXPAN",
          "VSP_AEXT_COPY",
          "VSP_AEXT_EXPAN_MAX");
    }
    if (alpha.irop() != null) {
      rasterOperation(at.in("irop"), alpha.irop(), alpha.asel());
    }
    int bits = source.alphaPlaneBits();
    if (bits != 0) {
      at.require(
          alpha.addrA() != 0,
          VspError.ALPHA_ADR,
          "addr_a",
          0,
          "these settings read an alpha plane, which needs an address");
      sourceAt.require(
          source.xOffset() * bits % Byte.SIZE == 0,
          VspError.IN_XOFFSET,
          "x_offset",
          source.xOffset(),
          "a 1-bit alpha plane needs a multiple of 8");
    }
    if (alpha.mult() != null) {
      multiplier(at.in("mult"), alpha.mult(), VspColorSpace.inside(source));
    }
  }

  private static void rasterOperation(StructPath at, Irop irop, int asel) {
    boolean isNop = irop.opMode() == Vsp.VSP_IROP_NOP;
    if (asel == Vsp.VSP_ALPHA_NUM5) {
      at.require(
          isNop,
          VspError.ALPHA_IROP,
          "op_mode",
          irop.opMode(),
          "VSP_ALPHA_NUM5 needs VSP_IROP_NOP");
      return;
    }
    at.oneOf(VspError.ALPHA_MSKEN, "ref_sel", irop.refSel(), "VSP_MSKEN_ALPHA", "VSP_MSKEN_COLOR");
    if (irop.refSel() == Vsp.VSP_MSKEN_ALPHA) {
      if (asel == Vsp.VSP_ALPHA_NUM1 || asel == Vsp.VSP_ALPHA_NUM3) {
        at.oneOf(VspError.ALPHA_BSEL, "bit_sel", irop.bitSel(), "VSP_ALPHA_8BIT", "VSP_ALPHA_1BIT");
      } else {
        at.require(
            isNop,
            VspError.ALPHA_IROP,
            "op_mode",
            irop.opMode(),
            "the alpha plane cannot be both alpha and mask: use VSP_IROP_NOP or VSP_MSKEN_COLOR");
      }
    }
    at.rasterOperation(VspError.ALPHA_IROP, "op_mode", irop.opMode());
  }

  private static void multiplier(StructPath at, Multiplier mult, VspColorSpace space) {
    at.oneOf(VspError.ALPHA_MULT, "a_mmd", mult.aMmd(), "VSP_MULT_THROUGH", "VSP_MULT_RATIO");
    at.between(
        VspError.ALPHA_MULT, "p_mmd", mult.pMmd(), "VSP_MULT_THROUGH", "VSP_MULT_RATIO_ALPHA");
    if (space == VspColorSpace.YUV) {
      String rule = "a source that yields YCbCr needs VSP_MULT_THROUGH";
      at.require(
          mult.aMmd() == Vsp.VSP_MULT_THROUGH, VspError.ALPHA_MULT, "a_mmd", mult.aMmd(), rule);
      at.require(
          mult.pMmd() == Vsp.VSP_MULT_THROUGH, VspError.ALPHA_MULT, "p_mmd", mult.pMmd(), rule);
    }
  }
}
