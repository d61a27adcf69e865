package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.STRUCT;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One VSP job: sources, modules and a destination. */
@Struct("vsp_start_t")
public record Start(
    @C(U8) int rpfNum,
    @C(U64) long rpfOrder,
    @C(U64) long useModule,
    @C(value = POINTER, count = 5) List<@Nullable Source> srcPar,
    @C(POINTER) @Nullable Destination dstPar,
    @C(POINTER) @Nullable Modules ctrlPar,
    @C(STRUCT) Table dlPar) {}
