package dev.softvsp.rcar.struct;

import static dev.softvsp.rcar.ctype.CType.HARD_ADDRESS;
import static dev.softvsp.rcar.ctype.CType.POINTER;
import static dev.softvsp.rcar.ctype.CType.U16;
import static dev.softvsp.rcar.ctype.CType.U64;
import static dev.softvsp.rcar.ctype.CType.U8;

import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.ctype.C;
import dev.softvsp.rcar.ctype.Struct;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one input unit (RPF) reads, and where it sends it. */
@Struct("vsp_src_t")
public record Source(
    @C(HARD_ADDRESS) long addr,
    @C(HARD_ADDRESS) long addrC0,
    @C(HARD_ADDRESS) long addrC1,
    @C(U16) int stride,
    @C(U16) int strideC,
    @C(U16) int width,
    @C(U16) int height,
    @C(U16) int widthEx,
    @C(U16) int heightEx,
    @C(U16) int xOffset,
    @C(U16) int yOffset,
    @C(U16) int format,
    @C(U8) int swap,
    @C(U16) int xPosition,
    @C(U16) int yPosition,
    @C(U8) int pwd,
    @C(U8) int cipm,
    @C(U8) int cext,
    @C(U8) int csc,
    @C(U8) int iturbt,
    @C(U8) int clrcng,
    @C(U8) int vir,
    @C(U64) long vircolor,
    @C(POINTER) @Nullable Table clut,
    @C(POINTER) @Nullable Alpha alpha,
    @C(U64) long connect)
    implements Surface {
  /** Returns the depth of the alpha plane that valid settings read, or 0 if they read none. */
  public int alphaPlaneBits() {
    Alpha unit = Objects.requireNonNull(alpha);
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
