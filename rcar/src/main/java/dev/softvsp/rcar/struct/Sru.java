package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** Super-resolution. */
@CStruct("vsp_sru_t")
public record Sru(
    @CMember(U8) int mode,
    @CMember(U8) int param,
    @CMember(U16) int enscl,
    @CMember(U8) int fxa,
    @CMember(U64) long connect) {}
