package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.STRUCT;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** The 3D or 2D look-up table. */
@Struct("vsp_clu_t")
public record Clu(@C(U8) int mode, @C(STRUCT) Table clu, @C(U8) int fxa, @C(U64) long connect) {}
