package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** A source's mask generator and raster operation. */
@Struct("vsp_irop_unit_t")
public record Irop(
    @C(U8) int opMode,
    @C(U8) int refSel,
    @C(U8) int bitSel,
    @C(U64) long compColor,
    @C(U64) long iropColor0,
    @C(U64) long iropColor1) {}
