package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import org.jspecify.annotations.Nullable;

/** The current field and its neighbours in time. */
@CStruct("fdp_refbuf_t")
public record FdpReferences(
    @CMember(POINTER) @Nullable FdpImage nextBuf,
    @CMember(POINTER) @Nullable FdpImage curBuf,
    @CMember(POINTER) @Nullable FdpImage prevBuf) {}
