package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.U16;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** The addresses of a field's or frame's planes, and their strides in bytes. */
@CStruct("fdp_imgbuf_t")
public record FdpImage(
    @CMember(HARD_ADDRESS) long addr,
    @CMember(HARD_ADDRESS) long addrC0,
    @CMember(HARD_ADDRESS) long addrC1,
    @CMember(U16) int stride,
    @CMember(U16) int strideC) {}
