package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;
import org.jspecify.annotations.Nullable;

/** What the output unit (WPF) writes. */
@Struct("vsp_dst_t")
public record Destination(
    @C(HARD_ADDRESS) long addr,
    @C(HARD_ADDRESS) long addrC0,
    @C(HARD_ADDRESS) long addrC1,
    @C(U16) int stride,
    @C(U16) int strideC,
    @C(U16) int width,
    @C(U16) int height,
    @C(U16) int xOffset,
    @C(U16) int yOffset,
    @C(U16) int format,
    @C(U8) int swap,
    @C(U8) int pxa,
    @C(U8) int pad,
    @C(U16) int xCoffset,
    @C(U16) int yCoffset,
    @C(U8) int csc,
    @C(U8) int iturbt,
    @C(U8) int clrcng,
    @C(U8) int cbrm,
    @C(U8) int abrm,
    @C(U8) int athres,
    @C(U8) int clmd,
    @C(U8) int dith,
    @C(U8) int rotation,
    @C(POINTER) @Nullable Fcp fcp)
    implements Surface {
  /** Programs see compressed output through the memory controller, which puts it in order. */
  public int swapMask() {
    return fcp != null && fcp.fcnl() != 0 ? 0 : Storage.swapMask(swap);
  }
}
