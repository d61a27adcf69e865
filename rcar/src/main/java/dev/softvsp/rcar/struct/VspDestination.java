package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import org.jspecify.annotations.Nullable;

/** What the output unit (WPF) writes. */
@CStruct("vsp_dst_t")
public record VspDestination(
    @CMember(HARD_ADDRESS) long addr,
    @CMember(HARD_ADDRESS) long addrC0,
    @CMember(HARD_ADDRESS) long addrC1,
    @CMember(U16) int stride,
    @CMember(U16) int strideC,
    @CMember(U16) int width,
    @CMember(U16) int height,
    @CMember(U16) int xOffset,
    @CMember(U16) int yOffset,
    @CMember(U16) int format,
    @CMember(U8) int swap,
    @CMember(U8) int pxa,
    @CMember(U8) int pad,
    @CMember(U16) int xCoffset,
    @CMember(U16) int yCoffset,
    @CMember(U8) int csc,
    @CMember(U8) int iturbt,
    @CMember(U8) int clrcng,
    @CMember(U8) int cbrm,
    @CMember(U8) int abrm,
    @CMember(U8) int athres,
    @CMember(U8) int clmd,
    @CMember(U8) int dith,
    @CMember(U8) int rotation,
    @CMember(POINTER) @Nullable Fcp fcp)
    implements Surface {
  /**
   * Returns the mask of the byte swap, as {@link FormatStorage#swapMask} defines it. Compressed
   * (FCNL) output has none: programs read it through the memory controller, which restores the byte
   * order.
   */
  public int swapMask() {
    return fcp != null && fcp.fcnl() != 0 ? 0 : FormatStorage.swapMask(swap);
  }

  /** Returns whether the rotation is by 90 or 270 degrees, and so exchanges width and height. */
  public boolean swapsAxes() {
    return rotation >= Vsp.VSP_ROT_90;
  }
}
