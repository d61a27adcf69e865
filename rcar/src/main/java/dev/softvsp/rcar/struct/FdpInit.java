package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;
import java.util.List;

/** A handle's still masks: that of top fields, then that of bottom fields. */
@Struct("vspm_init_fdp_t")
public record FdpInit(@C(value = HARD_ADDRESS, count = 2) List<Long> hardAddr) {}
