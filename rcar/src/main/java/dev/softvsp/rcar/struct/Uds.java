package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** The scaler. */
@Struct("vsp_uds_t")
public record Uds(
    @C(U8) int amd,
    @C(U8) int clip,
    @C(U8) int alpha,
    @C(U8) int complement,
    @C(U8) int athres0,
    @C(U8) int athres1,
    @C(U8) int anum0,
    @C(U8) int anum1,
    @C(U8) int anum2,
    @C(U16) int xRatio,
    @C(U16) int yRatio,
    @C(U64) long connect) {}
