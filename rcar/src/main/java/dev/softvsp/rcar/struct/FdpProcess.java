package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;
import org.jspecify.annotations.Nullable;

/** How one frame is made. */
@Struct("fdp_fproc_t")
public record FdpProcess(
    @C(POINTER) @Nullable FdpSequence seqPar,
    @C(POINTER) @Nullable FdpPicture inPic,
    @C(U8) int lastSeqIndicator,
    @C(U8) int currentField,
    @C(U8) int interpolatedLine,
    @C(U8) int outFormat,
    @C(POINTER) @Nullable FdpImage outBuf,
    @C(POINTER) @Nullable FdpReferences refBuf,
    @C(POINTER) @Nullable Fcp fcpPar,
    @C(POINTER) @Nullable FdpComb ipcPar) {}
