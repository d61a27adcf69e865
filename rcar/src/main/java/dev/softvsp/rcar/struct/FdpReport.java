package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U32;
import static dev.softvsp.rcar.ctype.CType.U64;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import java.util.List;

/** A handle's status. */
@CStruct("fdp_status_t")
public record FdpReport(
    @CMember(U64) long picid,
    @CMember(U32) long vcycle,
    @CMember(value = U32, count = 18) List<Long> sensor) {}
