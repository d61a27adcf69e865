package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.VIRTUAL_ADDRESS;

import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;

/** A table or display list of {@code tbl_num} 8-byte entries. */
@CStruct("vsp_dl_t")
public record VspTable(
    @CMember(HARD_ADDRESS) long hardAddr,
    @CMember(VIRTUAL_ADDRESS) long virtAddr,
    @CMember(U16) int tblNum,
    @CMember(VIRTUAL_ADDRESS) long memPar) {
  public long byteSize() {
    return (long) Hardware.TABLE_ENTRY_BYTES * tblNum;
  }
}
