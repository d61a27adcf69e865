package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** The bounds of one hue area. */
@Struct("vsp_hue_area_t")
public record HueArea(@C(U8) int lower, @C(U8) int upper) {}
