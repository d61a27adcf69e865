package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** Sharpening and blurring. */
@CStruct("vsp_shp_t")
public record Shp(
    @CMember(U8) int mode,
    @CMember(U8) int gain0,
    @CMember(U8) int limit0,
    @CMember(U8) int gain10,
    @CMember(U8) int limit10,
    @CMember(U8) int gain11,
    @CMember(U8) int limit11,
    @CMember(U8) int gain20,
    @CMember(U8) int limit20,
    @CMember(U8) int gain21,
    @CMember(U8) int limit21,
    @CMember(U8) int fxa,
    @CMember(U64) long connect) {}
