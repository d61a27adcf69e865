package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** The blender's raster operation unit. */
@CStruct("vsp_bld_rop_t")
public record RopUnit(@CMember(U8) int crop, @CMember(U8) int arop) {}
