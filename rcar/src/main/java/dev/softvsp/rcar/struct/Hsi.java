package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** HSV to RGB. */
@CStruct("vsp_hsi_t")
public record Hsi(@CMember(U8) int fxa, @CMember(U64) long connect) {}
