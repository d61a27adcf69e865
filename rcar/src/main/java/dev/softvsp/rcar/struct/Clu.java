package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.STRUCT;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** The 3D or 2D look-up table (CLU). */
@CStruct("vsp_clu_t")
public record Clu(
    @CMember(U8) int mode,
    @CMember(STRUCT) VspTable clu,
    @CMember(U8) int fxa,
    @CMember(U64) long connect) {
  public boolean is2d() {
    return mode == Vsp.VSP_CLU_MODE_2D || mode == Vsp.VSP_CLU_MODE_2D_AUTO;
  }

  public int latticePoints() {
    return Hardware.CLU_SIDE * Hardware.CLU_SIDE * (is2d() ? 1 : Hardware.CLU_SIDE);
  }

  /** Returns whether the table holds only values, which fill the lattice points in order. */
  public boolean autoIncrements() {
    return mode == Vsp.VSP_CLU_MODE_3D_AUTO || mode == Vsp.VSP_CLU_MODE_2D_AUTO;
  }
}
