package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** RGB to HSV. */
@Struct("vsp_hst_t")
public record Hst(@C(U8) int fxa, @C(U64) long connect) {}
