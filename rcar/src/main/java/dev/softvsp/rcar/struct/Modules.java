package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;
import org.jspecify.annotations.Nullable;

/** The settings of the modules between the sources and the destination. */
@Struct("vsp_ctrl_t")
public record Modules(
    @C(POINTER) @Nullable Sru sru,
    @C(POINTER) @Nullable Uds uds,
    @C(POINTER) @Nullable Lut lut,
    @C(POINTER) @Nullable Clu clu,
    @C(POINTER) @Nullable Hst hst,
    @C(POINTER) @Nullable Hsi hsi,
    @C(POINTER) @Nullable Bru bru,
    @C(POINTER) @Nullable Brs brs,
    @C(POINTER) @Nullable Hgo hgo,
    @C(POINTER) @Nullable Hgt hgt,
    @C(POINTER) @Nullable Shp shp) {}
