package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** A source's alpha and colour multiplier. */
@Struct("vsp_mult_unit_t")
public record Multiplier(@C(U8) int aMmd, @C(U8) int pMmd, @C(U8) int ratio) {}
