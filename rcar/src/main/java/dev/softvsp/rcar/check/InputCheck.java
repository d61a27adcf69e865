package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.constant.VspFormats;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.VspSource;
import dev.softvsp.rcar.struct.VspTable;

/** The rules of an input unit (RPF). */
final class InputCheck {
  private InputCheck() {}

  /** Returns the size and colour space of the picture that leaves the unit. */
  static PictureShape check(StructPath at, VspSource source) {
    at.oneOf(VspError.IN_VIR, "vir", source.vir(), "VSP_NO_VIR", "VSP_VIR");
    boolean virtual = source.vir() == Vsp.VSP_VIR;
    at.require(
        !virtual || source.csc() == Vsp.VSP_CSC_OFF,
        VspError.IN_CSC,
        "csc",
        source.csc(),
        "a virtual source needs VSP_CSC_OFF");
    SurfaceCheck.conversion(at, source, VspError.IN_CSC, VspError.IN_ITURBT, VspError.IN_CLRCNG);
    at.oneOf(VspError.IN_CIPM, "cipm", source.cipm(), "VSP_CIPM_0_HOLD", "VSP_CIPM_BI_LINEAR");
    at.oneOf(
        VspError.IN_CEXT,
        "cext",
        source.cext(),
        "VSP_CEXT_EXPAN",
        "VSP_CEXT_COPY",
        "VSP_CEXT_EXPAN_MAX");
    if (virtual) {
      virtualFormat(at, source.format());
    } else {
      memory(at, source);
    }
    at.size(VspError.IN_WIDTH, "width", source.width());
    at.size(VspError.IN_HEIGHT, "height", source.height());
    int width = extended(at, VspError.IN_WIDTHEX, "width_ex", source.widthEx(), source.width());
    int height =
        extended(at, VspError.IN_HEIGHTEX, "height_ex", source.heightEx(), source.height());
    at.oneOf(VspError.IN_PWD, "pwd", source.pwd(), "VSP_LAYER_CHILD", "VSP_LAYER_PARENT");
    VspTable clut = source.clut();
    if (FormatStorage.isIndexed(source.format()) && clut != null) {
      palette(at.in("clut"), clut);
    }
    AlphaCheck.check(at, source);
    return new PictureShape(width, height, VspColorSpace.inside(source));
  }

  private static void virtualFormat(StructPath at, int format) {
    if (format != VspFormats.VSP_IN_ARGB8888 && format != VspFormats.VSP_IN_YUV444_SEMI_PLANAR) {
      throw at.refuse(
          VspError.IN_FORMAT,
          "format",
          Constants.name("VSP_IN_", format),
          "a virtual source needs VSP_IN_ARGB8888 or VSP_IN_YUV444_SEMI_PLANAR");
    }
  }

  private static void memory(StructPath at, VspSource source) {
    at.address(VspError.IN_ADR, "addr", source.addr());
    FormatStorage storage =
        FormatStorage.of(source.format())
            .orElseThrow(
                () ->
                    at.refuse(
                        VspError.IN_FORMAT,
                        "format",
                        StructPath.hex(source.format()),
                        "it must be a VSP_IN_ format"));
    if (storage.halfHeight()) {
      SurfaceCheck.even(at, source, VspError.IN_HEIGHT, "height", source.height());
      SurfaceCheck.even(at, source, VspError.IN_HEIGHTEX, "height_ex", source.heightEx());
      SurfaceCheck.even(at, source, VspError.IN_YOFFSET, "y_offset", source.yOffset());
    }
    if (storage.halfWidth()) {
      SurfaceCheck.even(at, source, VspError.IN_WIDTH, "width", source.width());
      SurfaceCheck.even(at, source, VspError.IN_WIDTHEX, "width_ex", source.widthEx());
      SurfaceCheck.even(at, source, VspError.IN_XOFFSET, "x_offset", source.xOffset());
    }
    SurfaceCheck.chromaPlanes(at, source, storage, VspError.IN_ADRC0, VspError.IN_ADRC1);
  }

  private static int extended(StructPath at, VspError code, String member, int extended, int size) {
    if (extended != 0 && (extended < size || extended > Hardware.MAX_SIZE)) {
      throw at.refuse(
          code,
          member,
          extended,
          "it must be 0, or from the source's own " + size + " to " + Hardware.MAX_SIZE);
    }
    return Math.max(extended, size);
  }

  private static void palette(StructPath at, VspTable clut) {
    at.address(VspError.OSD_CLUT, "hard_addr", clut.hardAddr());
    at.address(VspError.OSD_CLUT, "virt_addr", clut.virtAddr());
    at.range(VspError.OSD_SIZE, "tbl_num", clut.tblNum(), 1, Hardware.TABLE_ENTRIES);
  }
}
