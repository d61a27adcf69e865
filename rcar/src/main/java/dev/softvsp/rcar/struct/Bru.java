package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blender. */
@Struct("vsp_bru_t")
public record Bru(
    @C(U64) long layOrder,
    @C(U8) int adiv,
    @C(value = POINTER, count = 5) List<@Nullable BlendDither> ditherUnit,
    @C(POINTER) @Nullable VirtualLayer blendVirtual,
    @C(POINTER) @Nullable BlendUnit blendUnitA,
    @C(POINTER) @Nullable BlendUnit blendUnitB,
    @C(POINTER) @Nullable BlendUnit blendUnitC,
    @C(POINTER) @Nullable BlendUnit blendUnitD,
    @C(POINTER) @Nullable BlendUnit blendUnitE,
    @C(POINTER) @Nullable RopUnit ropUnit,
    @C(U64) long connect) {}
