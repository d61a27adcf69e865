package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** HSV to RGB. */
@Struct("vsp_hsi_t")
public record Hsi(@C(U8) int fxa, @C(U64) long connect) {}
