package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import org.jspecify.annotations.Nullable;

/** The settings and buffers from which the FDP makes one frame. */
@CStruct("fdp_fproc_t")
public record FdpProcess(
    @CMember(POINTER) @Nullable FdpSequence seqPar,
    @CMember(POINTER) @Nullable FdpPicture inPic,
    @CMember(U8) int lastSeqIndicator,
    @CMember(U8) int currentField,
    @CMember(U8) int interpolatedLine,
    @CMember(U8) int outFormat,
    @CMember(POINTER) @Nullable FdpImage outBuf,
    @CMember(POINTER) @Nullable FdpReferences refBuf,
    @CMember(POINTER) @Nullable Fcp fcpPar,
    @CMember(POINTER) @Nullable FdpComb ipcPar) {}
