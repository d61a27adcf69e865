package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** A layer of one solid colour, which the blender generates itself. */
@CStruct("vsp_bld_vir_t")
public record VirtualLayer(
    @CMember(U16) int width,
    @CMember(U16) int height,
    @CMember(U16) int xPosition,
    @CMember(U16) int yPosition,
    @CMember(U8) int pwd,
    @CMember(U64) long color) {}
