package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** A source's mask generator and raster operation. */
@CStruct("vsp_irop_unit_t")
public record Irop(
    @CMember(U8) int opMode,
    @CMember(U8) int refSel,
    @CMember(U8) int bitSel,
    @CMember(U64) long compColor,
    @CMember(U64) long iropColor0,
    @CMember(U64) long iropColor1) {
  /**
   * Returns whether the mask comes from the alpha plane. NOP, CLEAR, INVERT and SET take no second
   * operand, and so read no mask.
   */
  public boolean readsMaskPlane() {
    return switch (opMode) {
      case Vsp.VSP_IROP_NOP, Vsp.VSP_IROP_CLEAR, Vsp.VSP_IROP_INVERT, Vsp.VSP_IROP_SET -> false;
      default -> refSel == Vsp.VSP_MSKEN_ALPHA;
    };
  }
}
