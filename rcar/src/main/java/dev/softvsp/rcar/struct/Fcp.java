package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** Frame compression and tiled addressing. */
@CStruct("fcp_info_t")
public record Fcp(
    @CMember(U8) int fcnl,
    @CMember(U8) int tlen,
    @CMember(U16) int posY,
    @CMember(U16) int posC,
    @CMember(U16) int strideDiv16,
    @CMember(HARD_ADDRESS) long baAncPrevY,
    @CMember(HARD_ADDRESS) long baAncCurY,
    @CMember(HARD_ADDRESS) long baAncNextY,
    @CMember(HARD_ADDRESS) long baAncCurC,
    @CMember(HARD_ADDRESS) long baRefPrevY,
    @CMember(HARD_ADDRESS) long baRefCurY,
    @CMember(HARD_ADDRESS) long baRefNextY,
    @CMember(HARD_ADDRESS) long baRefCurC) {}
