package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import org.jspecify.annotations.Nullable;

/** The settings of the modules between the sources and the destination. */
@CStruct("vsp_ctrl_t")
public record Modules(
    @CMember(POINTER) @Nullable Sru sru,
    @CMember(POINTER) @Nullable Uds uds,
    @CMember(POINTER) @Nullable Lut lut,
    @CMember(POINTER) @Nullable Clu clu,
    @CMember(POINTER) @Nullable Hst hst,
    @CMember(POINTER) @Nullable Hsi hsi,
    @CMember(POINTER) @Nullable Bru bru,
    @CMember(POINTER) @Nullable Brs brs,
    @CMember(POINTER) @Nullable Hgo hgo,
    @CMember(POINTER) @Nullable Hgt hgt,
    @CMember(POINTER) @Nullable Shp shp) {}
