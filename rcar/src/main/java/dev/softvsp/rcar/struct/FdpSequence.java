package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** A sequence's mode and size. An interlaced height counts the rows of one field. */
@CStruct("fdp_seq_t")
public record FdpSequence(
    @CMember(U8) int seqMode,
    @CMember(U8) int telecineMode,
    @CMember(U16) int inWidth,
    @CMember(U16) int inHeight) {}
