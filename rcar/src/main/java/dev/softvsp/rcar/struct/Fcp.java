package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** Frame compression and tiled addressing. */
@Struct("fcp_info_t")
public record Fcp(
    @C(U8) int fcnl,
    @C(U8) int tlen,
    @C(U16) int posY,
    @C(U16) int posC,
    @C(U16) int strideDiv16,
    @C(HARD_ADDRESS) long baAncPrevY,
    @C(HARD_ADDRESS) long baAncCurY,
    @C(HARD_ADDRESS) long baAncNextY,
    @C(HARD_ADDRESS) long baAncCurC,
    @C(HARD_ADDRESS) long baRefPrevY,
    @C(HARD_ADDRESS) long baRefCurY,
    @C(HARD_ADDRESS) long baRefNextY,
    @C(HARD_ADDRESS) long baRefCurC) {}
