package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** The input's format, and its decoder's flags. */
@CStruct("fdp_pic_t")
public record FdpPicture(
    @CMember(U64) long picid,
    @CMember(U8) int chromaFormat,
    @CMember(U16) int width,
    @CMember(U16) int height,
    @CMember(U8) int progressiveSequence,
    @CMember(U8) int progressiveFrame,
    @CMember(U8) int pictureStructure,
    @CMember(U8) int repeatFirstField,
    @CMember(U8) int topFieldFirst) {}
