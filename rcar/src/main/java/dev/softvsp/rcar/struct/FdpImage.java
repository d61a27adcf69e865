package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.U16;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** Where a field or frame lies. Strides are in bytes. */
@Struct("fdp_imgbuf_t")
public record FdpImage(
    @C(HARD_ADDRESS) long addr,
    @C(HARD_ADDRESS) long addrC0,
    @C(HARD_ADDRESS) long addrC1,
    @C(U16) int stride,
    @C(U16) int strideC) {}
