package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.STRUCT;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** The look-up table for each component. */
@Struct("vsp_lut_t")
public record Lut(@C(STRUCT) Table lut, @C(U8) int fxa, @C(U64) long connect) {}
