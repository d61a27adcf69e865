package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** The blender's raster operation unit. */
@Struct("vsp_bld_rop_t")
public record RopUnit(@C(U8) int crop, @C(U8) int arop) {}
