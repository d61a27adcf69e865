package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;
import static dev.softvsp.rcar.ctype.CType.VIRTUAL_ADDRESS;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** The histogram of each component. */
@Struct("vsp_hgo_t")
public record Hgo(
    @C(HARD_ADDRESS) long hardAddr,
    @C(VIRTUAL_ADDRESS) long virtAddr,
    @C(VIRTUAL_ADDRESS) long memPar,
    @C(U16) int width,
    @C(U16) int height,
    @C(U16) int xOffset,
    @C(U16) int yOffset,
    @C(U8) int binaryMode,
    @C(U8) int maxrgbMode,
    @C(U8) int stepMode,
    @C(U16) int xSkip,
    @C(U16) int ySkip,
    @C(U64) long sampling)
    implements Histogram {}
