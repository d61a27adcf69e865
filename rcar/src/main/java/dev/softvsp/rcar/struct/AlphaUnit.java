package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import org.jspecify.annotations.Nullable;

/** Where a source's alpha comes from. */
@CStruct("vsp_alpha_unit_t")
public record AlphaUnit(
    @CMember(HARD_ADDRESS) long addrA,
    @CMember(U16) int strideA,
    @CMember(U8) int swap,
    @CMember(U8) int asel,
    @CMember(U8) int aext,
    @CMember(U8) int anum0,
    @CMember(U8) int anum1,
    @CMember(U8) int afix,
    @CMember(POINTER) @Nullable Irop irop,
    @CMember(POINTER) @Nullable ColorKeyUnit ckey,
    @CMember(POINTER) @Nullable Multiplier mult) {}
