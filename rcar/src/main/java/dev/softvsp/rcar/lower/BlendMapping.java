package dev.softvsp.rcar.lower;

import dev.softvsp.ops.Blend;
import dev.softvsp.ops.Blend.Factor;
import dev.softvsp.ops.Blend.Formula;
import dev.softvsp.ops.Dither;
import dev.softvsp.ops.RasterOp;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.struct.BlendUnit;
import dev.softvsp.rcar.struct.RopUnit;
import java.util.List;

/** Maps a job's raster operation, blend and dither settings to the core library's. */
final class BlendMapping {
  static final Blend COPY = new Blend.Raster(RasterOp.COPY, RasterOp.COPY);
  static final Blend NOP = new Blend.Raster(RasterOp.NOP, RasterOp.NOP);

  private static final List<RasterOp> RASTER_OPS = List.of(RasterOp.values());
  private static final List<Factor> ALPHA_FACTORS =
      List.of(
          Factor.ALPHA_BELOW,
          Factor.INVERSE_ALPHA_BELOW,
          Factor.ALPHA_ABOVE,
          Factor.INVERSE_ALPHA_ABOVE);

  private BlendMapping() {}

  static RasterOp rasterOp(int code) {
    return RASTER_OPS.get(code);
  }

  static Blend of(RopUnit unit) {
    return new Blend.Raster(rasterOp(unit.crop()), rasterOp(unit.arop()));
  }

  static Blend of(BlendUnit unit) {
    if (unit.rbc() == Vsp.VSP_RBC_ROP) {
      return new Blend.Raster(rasterOp(unit.crop()), rasterOp(unit.arop()));
    }
    return new Blend.Weighted(
        new Formula(
            factor(unit.blendCoefx(), unit.acoefxFix()),
            factor(unit.blendCoefy(), unit.acoefyFix()),
            unit.blendFormula() == Vsp.VSP_FORM_BLEND1),
        new Formula(
            factor(unit.acoefx(), unit.acoefxFix()),
            factor(unit.acoefy(), unit.acoefyFix()),
            unit.aformula() == Vsp.VSP_FORM_ALPHA1));
  }

  private static Factor factor(int code, int fixed) {
    return code < ALPHA_FACTORS.size() ? ALPHA_FACTORS.get(code) : Factor.of(fixed);
  }

  static Dither dither(int mode) {
    return mode == Vsp.VSP_DITH_ORDERED_DITHER ? Dither.ORDERED : Dither.NOISE;
  }
}
