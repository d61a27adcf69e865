package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.STRUCT;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One VSP job: sources, modules and a destination. */
@CStruct("vsp_start_t")
public record VspStart(
    @CMember(U8) int rpfNum,
    @CMember(U64) long rpfOrder,
    @CMember(U64) long useModule,
    @CMember(value = POINTER, count = 5) List<@Nullable VspSource> srcPar,
    @CMember(POINTER) @Nullable VspDestination dstPar,
    @CMember(POINTER) @Nullable Modules ctrlPar,
    @CMember(STRUCT) VspTable dlPar) {}
