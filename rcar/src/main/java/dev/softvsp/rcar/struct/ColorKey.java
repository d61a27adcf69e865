package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** A source's colour key. */
@Struct("vsp_ckey_unit_t")
public record ColorKey(@C(U8) int mode, @C(U64) long color1, @C(U64) long color2) {}
