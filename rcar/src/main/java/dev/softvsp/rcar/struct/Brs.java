package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two-layer blender (BRS), which none of the manager's channels has. */
@CStruct("vsp_brs_t")
public record Brs(
    @CMember(U64) long layOrder,
    @CMember(U8) int adiv,
    @CMember(value = POINTER, count = 2) List<@Nullable BlendDither> ditherUnit,
    @CMember(POINTER) @Nullable VirtualLayer blendVirtual,
    @CMember(POINTER) @Nullable BlendUnit blendUnitA,
    @CMember(POINTER) @Nullable BlendUnit blendUnitB,
    @CMember(U64) long connect) {}
