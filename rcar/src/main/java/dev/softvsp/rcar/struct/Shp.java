package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** Sharpening and blurring. */
@Struct("vsp_shp_t")
public record Shp(
    @C(U8) int mode,
    @C(U8) int gain0,
    @C(U8) int limit0,
    @C(U8) int gain10,
    @C(U8) int limit10,
    @C(U8) int gain11,
    @C(U8) int limit11,
    @C(U8) int gain20,
    @C(U8) int limit20,
    @C(U8) int gain21,
    @C(U8) int limit21,
    @C(U8) int fxa,
    @C(U64) long connect) {}
