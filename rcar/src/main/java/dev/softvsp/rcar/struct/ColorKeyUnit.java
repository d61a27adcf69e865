package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** A source's colour key. */
@CStruct("vsp_ckey_unit_t")
public record ColorKeyUnit(
    @CMember(U8) int mode, @CMember(U64) long color1, @CMember(U64) long color2) {}
