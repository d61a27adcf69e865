package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** The comb detector's offset, ceiling and gradient. */
@Struct("fdp_ipc_t")
public record FdpComb(@C(U8) int cmbOfst, @C(U8) int cmbMax, @C(U8) int cmbGard) {}
