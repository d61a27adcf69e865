package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;
import static dev.softvsp.rcar.ctype.CType.VIRTUAL_ADDRESS;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** The histogram of each colour component (HGO). */
@CStruct("vsp_hgo_t")
public record Hgo(
    @CMember(HARD_ADDRESS) long hardAddr,
    @CMember(VIRTUAL_ADDRESS) long virtAddr,
    @CMember(VIRTUAL_ADDRESS) long memPar,
    @CMember(U16) int width,
    @CMember(U16) int height,
    @CMember(U16) int xOffset,
    @CMember(U16) int yOffset,
    @CMember(U8) int binaryMode,
    @CMember(U8) int maxrgbMode,
    @CMember(U8) int stepMode,
    @CMember(U16) int xSkip,
    @CMember(U16) int ySkip,
    @CMember(U64) long sampling)
    implements HistogramUnit {}
