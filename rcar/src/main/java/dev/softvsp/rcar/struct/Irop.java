package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** A source's mask generator and raster operation. */
@Struct("vsp_irop_unit_t")
public record Irop(
    @C(U8) int opMode,
    @C(U8) int refSel,
    @C(U8) int bitSel,
    @C(U64) long compColor,
    @C(U64) long iropColor0,
    @C(U64) long iropColor1) {
  /** Four of the operations ignore their mask. */
  public boolean readsMaskPlane() {
    return switch (opMode) {
      case Vsp.VSP_IROP_NOP, Vsp.VSP_IROP_CLEAR, Vsp.VSP_IROP_INVERT, Vsp.VSP_IROP_SET -> false;
      default -> refSel == Vsp.VSP_MSKEN_ALPHA;
    };
  }
}
