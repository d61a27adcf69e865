package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blender (BRU). */
@CStruct("vsp_bru_t")
public record Bru(
    @CMember(U64) long layOrder,
    @CMember(U8) int adiv,
    @CMember(value = POINTER, count = 5) List<@Nullable BlendDither> ditherUnit,
    @CMember(POINTER) @Nullable VirtualLayer blendVirtual,
    @CMember(POINTER) @Nullable BlendUnit blendUnitA,
    @CMember(POINTER) @Nullable BlendUnit blendUnitB,
    @CMember(POINTER) @Nullable BlendUnit blendUnitC,
    @CMember(POINTER) @Nullable BlendUnit blendUnitD,
    @CMember(POINTER) @Nullable BlendUnit blendUnitE,
    @CMember(POINTER) @Nullable RopUnit ropUnit,
    @CMember(U64) long connect) {}
