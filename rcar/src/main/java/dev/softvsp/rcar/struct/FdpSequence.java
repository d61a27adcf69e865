package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** A sequence's mode and size. An interlaced height counts the rows of one field. */
@Struct("fdp_seq_t")
public record FdpSequence(
    @C(U8) int seqMode, @C(U8) int telecineMode, @C(U16) int inWidth, @C(U16) int inHeight) {}
