package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.ctype.CMember;
import dev.softvsp.rcar.ctype.CStruct;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one input unit (RPF) reads, and where it sends it. */
@CStruct("vsp_src_t")
public record VspSource(
    @CMember(HARD_ADDRESS) long addr,
    @CMember(HARD_ADDRESS) long addrC0,
    @CMember(HARD_ADDRESS) long addrC1,
    @CMember(U16) int stride,
    @CMember(U16) int strideC,
    @CMember(U16) int width,
    @CMember(U16) int height,
    @CMember(U16) int widthEx,
    @CMember(U16) int heightEx,
    @CMember(U16) int xOffset,
    @CMember(U16) int yOffset,
    @CMember(U16) int format,
    @CMember(U8) int swap,
    @CMember(U16) int xPosition,
    @CMember(U16) int yPosition,
    @CMember(U8) int pwd,
    @CMember(U8) int cipm,
    @CMember(U8) int cext,
    @CMember(U8) int csc,
    @CMember(U8) int iturbt,
    @CMember(U8) int clrcng,
    @CMember(U8) int vir,
    @CMember(U64) long vircolor,
    @CMember(POINTER) @Nullable VspTable clut,
    @CMember(POINTER) @Nullable AlphaUnit alpha,
    @CMember(U64) long connect)
    implements Surface {
  /** Returns the depth of the alpha plane that valid settings read, or 0 if they read none. */
  public int alphaPlaneBits() {
    AlphaUnit unit = Objects.requireNonNull(alpha);
    Irop irop = unit.irop();
    return switch (unit.asel()) {
      case Vsp.VSP_ALPHA_NUM2 -> Byte.SIZE;
      case Vsp.VSP_ALPHA_NUM4 -> 1;
      default -> {
        if (irop == null || !irop.readsMaskPlane()) {
          yield 0;
        }
        yield irop.bitSel() == Vsp.VSP_ALPHA_1BIT ? 1 : Byte.SIZE;
      }
    };
  }
}
