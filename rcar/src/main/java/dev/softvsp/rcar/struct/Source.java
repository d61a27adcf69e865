package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;
import org.jspecify.annotations.Nullable;

/** What one input unit (RPF) reads, and where it sends it. */
@Struct("vsp_src_t")
public record Source(
    @C(HARD_ADDRESS) long addr,
    @C(HARD_ADDRESS) long addrC0,
    @C(HARD_ADDRESS) long addrC1,
    @C(U16) int stride,
    @C(U16) int strideC,
    @C(U16) int width,
    @C(U16) int height,
    @C(U16) int widthEx,
    @C(U16) int heightEx,
    @C(U16) int xOffset,
    @C(U16) int yOffset,
    @C(U16) int format,
    @C(U8) int swap,
    @C(U16) int xPosition,
    @C(U16) int yPosition,
    @C(U8) int pwd,
    @C(U8) int cipm,
    @C(U8) int cext,
    @C(U8) int csc,
    @C(U8) int iturbt,
    @C(U8) int clrcng,
    @C(U8) int vir,
    @C(U64) long vircolor,
    @C(POINTER) @Nullable Table clut,
    @C(POINTER) @Nullable Alpha alpha,
    @C(U64) long connect)
    implements Surface {}
