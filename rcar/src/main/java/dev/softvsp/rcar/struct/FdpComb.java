package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** The comb detector's offset, ceiling and gradient. */
@CStruct("fdp_ipc_t")
public record FdpComb(
    @CMember(U8) int cmbOfst, @CMember(U8) int cmbMax, @CMember(U8) int cmbGard) {}
