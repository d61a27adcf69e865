package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.STRUCT;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.VIRTUAL_ADDRESS;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import java.util.List;

/** The histogram of hue by saturation (HGT). */
@CStruct("vsp_hgt_t")
public record Hgt(
    @CMember(HARD_ADDRESS) long hardAddr,
    @CMember(VIRTUAL_ADDRESS) long virtAddr,
    @CMember(VIRTUAL_ADDRESS) long memPar,
    @CMember(U16) int width,
    @CMember(U16) int height,
    @CMember(U16) int xOffset,
    @CMember(U16) int yOffset,
    @CMember(U16) int xSkip,
    @CMember(U16) int ySkip,
    @CMember(value = STRUCT, count = 6) List<HueArea> area,
    @CMember(U64) long sampling)
    implements HistogramUnit {}
