package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** The scaler. */
@CStruct("vsp_uds_t")
public record Uds(
    @CMember(U8) int amd,
    @CMember(U8) int clip,
    @CMember(U8) int alpha,
    @CMember(U8) int complement,
    @CMember(U8) int athres0,
    @CMember(U8) int athres1,
    @CMember(U8) int anum0,
    @CMember(U8) int anum1,
    @CMember(U8) int anum2,
    @CMember(U16) int xRatio,
    @CMember(U16) int yRatio,
    @CMember(U64) long connect) {}
