package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;
import org.jspecify.annotations.Nullable;

/** One entry of an FDP sequence. */
@Struct("fdp_start_t")
public record FdpStart(@C(U8) int fdpgo, @C(POINTER) @Nullable FdpProcess fprocPar) {}
