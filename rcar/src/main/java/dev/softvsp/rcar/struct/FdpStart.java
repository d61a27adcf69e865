package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import org.jspecify.annotations.Nullable;

/** One entry of an FDP sequence. */
@CStruct("fdp_start_t")
public record FdpStart(@CMember(U8) int fdpgo, @CMember(POINTER) @Nullable FdpProcess fprocPar) {}
