package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** The blender's own layer of one colour. */
@Struct("vsp_bld_vir_t")
public record VirtualLayer(
    @C(U16) int width,
    @C(U16) int height,
    @C(U16) int xPosition,
    @C(U16) int yPosition,
    @C(U8) int pwd,
    @C(U64) long color) {}
