package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.VIRTUAL_ADDRESS;

import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;

/** A table or display list of {@code tbl_num} 8-byte entries. */
@Struct("vsp_dl_t")
public record Table(
    @C(HARD_ADDRESS) long hardAddr,
    @C(VIRTUAL_ADDRESS) long virtAddr,
    @C(U16) int tblNum,
    @C(VIRTUAL_ADDRESS) long memPar) {
  /** An entry is a register's address and its value. */
  public long byteSize() {
    return 2L * Integer.BYTES * tblNum;
  }
}
