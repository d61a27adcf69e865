package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;
import org.jspecify.annotations.Nullable;

/** Where a source's alpha comes from. */
@Struct("vsp_alpha_unit_t")
public record Alpha(
    @C(HARD_ADDRESS) long addrA,
    @C(U16) int strideA,
    @C(U8) int swap,
    @C(U8) int asel,
    @C(U8) int aext,
    @C(U8) int anum0,
    @C(U8) int anum1,
    @C(U8) int afix,
    @C(POINTER) @Nullable Irop irop,
    @C(POINTER) @Nullable ColorKey ckey,
    @C(POINTER) @Nullable Multiplier mult) {}
