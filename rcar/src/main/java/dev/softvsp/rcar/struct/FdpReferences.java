package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;
import org.jspecify.annotations.Nullable;

/** The current field and its neighbours in time. */
@Struct("fdp_refbuf_t")
public record FdpReferences(
    @C(POINTER) @Nullable FdpImage nextBuf,
    @C(POINTER) @Nullable FdpImage curBuf,
    @C(POINTER) @Nullable FdpImage prevBuf) {}
