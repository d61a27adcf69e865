package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** The input's format, and its decoder's flags. */
@Struct("fdp_pic_t")
public record FdpPicture(
    @C(U64) long picid,
    @C(U8) int chromaFormat,
    @C(U16) int width,
    @C(U16) int height,
    @C(U8) int progressiveSequence,
    @C(U8) int progressiveFrame,
    @C(U8) int pictureStructure,
    @C(U8) int repeatFirstField,
    @C(U8) int topFieldFirst) {}
