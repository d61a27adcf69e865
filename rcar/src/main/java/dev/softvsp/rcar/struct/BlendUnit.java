package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** One of the blender's units A to E. */
@Struct("vsp_bld_ctrl_t")
public record BlendUnit(
    @C(U8) int rbc,
    @C(U8) int crop,
    @C(U8) int arop,
    @C(U8) int blendFormula,
    @C(U8) int blendCoefx,
    @C(U8) int blendCoefy,
    @C(U8) int aformula,
    @C(U8) int acoefx,
    @C(U8) int acoefy,
    @C(U8) int acoefxFix,
    @C(U8) int acoefyFix) {}
