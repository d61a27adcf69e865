package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** Dither on one of the blender's inputs. */
@CStruct("vsp_bld_dither_t")
public record BlendDither(@CMember(U8) int mode, @CMember(U8) int bpp) {}
