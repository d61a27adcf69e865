package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U32;
import static dev.softvsp.rcar.ctype.CType.U64;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;
import java.util.List;

/** A handle's status. */
@Struct("fdp_status_t")
public record FdpReport(
    @C(U64) long picid, @C(U32) long vcycle, @C(value = U32, count = 18) List<Long> sensor) {}
