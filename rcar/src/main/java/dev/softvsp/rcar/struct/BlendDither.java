package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** Dither on one of the blender's inputs. */
@Struct("vsp_bld_dither_t")
public record BlendDither(@C(U8) int mode, @C(U8) int bpp) {}
