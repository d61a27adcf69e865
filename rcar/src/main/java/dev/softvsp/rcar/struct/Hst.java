package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** RGB to HSV. */
@CStruct("vsp_hst_t")
public record Hst(@CMember(U8) int fxa, @CMember(U64) long connect) {}
