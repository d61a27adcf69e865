package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.STRUCT;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** The look-up table for each component. */
@CStruct("vsp_lut_t")
public record Lut(
    @CMember(STRUCT) VspTable lut, @CMember(U8) int fxa, @CMember(U64) long connect) {}
