package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.Surface;
import dev.softvsp.rcar.struct.VspSource;

/** The rules of formats and colour conversion that the input and output units share. */
final class SurfaceCheck {
  private SurfaceCheck() {}

  /** Returns a format's short name, such as NV12 or YUV420_PLANAR. */
  static String formatName(Surface surface) {
    String prefix = surface instanceof VspSource ? "VSP_IN_" : "VSP_OUT_";
    return Constants.name(prefix, surface.format())
        .replaceFirst("^" + prefix + "(YUV42._(SEMI|INT0)_)?", "");
  }

  static void even(StructPath at, Surface surface, VspError code, String member, int value) {
    if (value % 2 != 0) {
      throw at.refuse(code, member, value, formatName(surface) + " needs an even " + member);
    }
  }

  static void chromaPlanes(
      StructPath at, Surface surface, FormatStorage storage, VspError first, VspError second) {
    if (storage.planes() > 1 && surface.addrC0() == 0) {
      throw at.refuse(
          first, "addr_c0", 0, formatName(surface) + " needs the address of its second plane");
    }
    if (storage.planes() > 2 && surface.addrC1() == 0) {
      throw at.refuse(
          second, "addr_c1", 0, formatName(surface) + " needs the address of its third plane");
    }
  }

  static void conversion(
      StructPath at, Surface surface, VspError csc, VspError matrix, VspError range) {
    at.oneOf(csc, "csc", surface.csc(), "VSP_CSC_OFF", "VSP_CSC_ON");
    if (surface.csc() == Vsp.VSP_CSC_ON) {
      at.oneOf(matrix, "iturbt", surface.iturbt(), "VSP_ITURBT_601", "VSP_ITURBT_709");
      at.oneOf(range, "clrcng", surface.clrcng(), "VSP_ITU_COLOR", "VSP_FULL_COLOR");
    }
  }
}
