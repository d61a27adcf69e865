package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import java.util.List;

/**
 * The addresses of a handle's two still masks, for top fields and for bottom fields. A still mask
 * is where the FDP remembers which pixels moved.
 */
@CStruct("vspm_init_fdp_t")
public record FdpInit(@CMember(value = HARD_ADDRESS, count = 2) List<Long> hardAddr) {}
