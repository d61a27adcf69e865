package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** The bounds of one hue area. */
@CStruct("vsp_hue_area_t")
public record HueArea(@CMember(U8) int lower, @CMember(U8) int upper) {}
