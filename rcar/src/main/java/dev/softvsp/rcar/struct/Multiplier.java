package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** A source's alpha and colour multiplier. */
@CStruct("vsp_mult_unit_t")
public record Multiplier(@CMember(U8) int aMmd, @CMember(U8) int pMmd, @CMember(U8) int ratio) {}
