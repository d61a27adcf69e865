package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** Super-resolution. */
@Struct("vsp_sru_t")
public record Sru(
    @C(U8) int mode, @C(U8) int param, @C(U16) int enscl, @C(U8) int fxa, @C(U64) long connect) {}
