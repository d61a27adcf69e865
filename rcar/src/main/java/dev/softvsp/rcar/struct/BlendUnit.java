package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** One of the blender's units A to E. */
@CStruct("vsp_bld_ctrl_t")
public record BlendUnit(
    @CMember(U8) int rbc,
    @CMember(U8) int crop,
    @CMember(U8) int arop,
    @CMember(U8) int blendFormula,
    @CMember(U8) int blendCoefx,
    @CMember(U8) int blendCoefy,
    @CMember(U8) int aformula,
    @CMember(U8) int acoefx,
    @CMember(U8) int acoefy,
    @CMember(U8) int acoefxFix,
    @CMember(U8) int acoefyFix) {}
