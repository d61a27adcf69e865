package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.Fdp;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.constant.VspFormats;
import dev.softvsp.rcar.struct.Fcp;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.VspDestination;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of the output unit (WPF) and its frame compression (FCNL). */
final class OutputCheck {
  private static final StructPath AT = StructPath.DESTINATION;
  private static final int MAX_CLIP_OFFSET = 255;
  private static final Set<Integer> COMPRESSIBLE =
      Set.of(
          VspFormats.VSP_OUT_PRGB8888,
          VspFormats.VSP_OUT_YUV422_INT0_YUY2,
          VspFormats.VSP_OUT_YUV444_PLANAR,
          VspFormats.VSP_OUT_YUV422_PLANAR,
          VspFormats.VSP_OUT_YUV420_PLANAR);

  private OutputCheck() {}

  static VspDestination check(@Nullable VspDestination given, PictureShape input) {
    VspDestination out = AT.present(VspError.OUTPAR, given, "every job needs a destination");
    if (input.space() == VspColorSpace.HSV) {
      throw new Refusal(
          VspError.OUT_INHSV,
          AT.path(),
          "fed HSV",
          "it needs RGB or YCbCr, so the HSI must follow the HST");
    }
    FormatStorage storage = memory(out);
    AT.between(VspError.OUT_ROTATION, "rotation", out.rotation(), "VSP_ROT_OFF", "VSP_ROT_270");
    if (out.swapsAxes()) {
      clipHeight(out, input.width());
      clipWidth(out, input.height());
    } else {
      clipWidth(out, input.width());
      clipHeight(out, input.height());
    }
    Fcp fcp = out.fcp();
    if (fcp != null) {
      AT.oneOf(VspError.FCNL, "fcp.fcnl", fcp.fcnl(), "FCP_FCNL_DISABLE", "FCP_FCNL_ENABLE");
      if (fcp.fcnl() == Fdp.FCP_FCNL_ENABLE) {
        compression(out, storage);
      }
    }
    color(out, input.space());
    return out;
  }

  private static FormatStorage memory(VspDestination out) {
    AT.address(VspError.OUT_ADR, "addr", out.addr());
    FormatStorage storage =
        FormatStorage.of(out.format())
            .filter(_ -> !FormatStorage.isIndexed(out.format()))
            .orElseThrow(
                () ->
                    AT.refuse(
                        VspError.OUT_FORMAT,
                        "format",
                        StructPath.hex(out.format()),
                        "it must be a VSP_OUT_ format"));
    if (storage.halfHeight()) {
      SurfaceCheck.even(AT, out, VspError.OUT_HEIGHT, "height", out.height());
      SurfaceCheck.even(AT, out, VspError.OUT_YOFFSET, "y_offset", out.yOffset());
    }
    if (storage.halfWidth()) {
      SurfaceCheck.even(AT, out, VspError.OUT_WIDTH, "width", out.width());
      SurfaceCheck.even(AT, out, VspError.OUT_XOFFSET, "x_offset", out.xOffset());
    }
    SurfaceCheck.chromaPlanes(AT, out, storage, VspError.OUT_ADRC0, VspError.OUT_ADRC1);
    return storage;
  }

  private static void clipWidth(VspDestination out, int available) {
    AT.range(VspError.OUT_XCOFFSET, "x_coffset", out.xCoffset(), 0, MAX_CLIP_OFFSET);
    AT.require(out.width() != 0, VspError.OUT_WIDTH, "width", 0, "it must be at least 1");
    if (out.xCoffset() + out.width() > available) {
      throw AT.refuse(
          VspError.OUT_XCLIP,
          "width",
          out.width(),
          shortfall(out, "x_coffset", out.xCoffset(), available + " wide"));
    }
  }

  private static void clipHeight(VspDestination out, int available) {
    AT.range(VspError.OUT_YCOFFSET, "y_coffset", out.yCoffset(), 0, MAX_CLIP_OFFSET);
    AT.require(out.height() != 0, VspError.OUT_HEIGHT, "height", 0, "it must be at least 1");
    if (out.yCoffset() + out.height() > available) {
      throw AT.refuse(
          VspError.OUT_YCLIP,
          "height",
          out.height(),
          shortfall(out, "y_coffset", out.yCoffset(), available + " high"));
    }
  }

  private static String shortfall(VspDestination out, String member, int offset, String available) {
    return (offset == 0 ? "" : member + " adds " + offset + ", and ")
        + "the picture that arrives is only "
        + available
        + (out.swapsAxes() ? " once turned" : "");
  }

  private static void compression(VspDestination out, FormatStorage storage) {
    String stride = "FCNL needs a multiple of 256";
    if (out.rotation() <= Vsp.VSP_ROT_V_FLIP) {
      AT.require(
          out.strideC() % Hardware.BUFFER_ALIGNMENT == 0,
          VspError.OUT_STRIDE_C,
          "stride_c",
          out.strideC(),
          stride);
      alignedPlane(
          VspError.OUT_ADRC0,
          "addr_c0",
          out.addrC0(),
          storage.planes() > 1 ? storage.start(out, 1) : 0);
      alignedPlane(
          VspError.OUT_ADRC1,
          "addr_c1",
          out.addrC1(),
          storage.planes() > 2 ? storage.start(out, 2) : 0);
    }
    AT.require(
        out.stride() % Hardware.BUFFER_ALIGNMENT == 0,
        VspError.OUT_STRIDE_Y,
        "stride",
        out.stride(),
        stride);
    alignedPlane(VspError.OUT_ADR, "addr", out.addr(), storage.start(out, 0));
    if (out.swapsAxes()
        ? out.format() != VspFormats.VSP_OUT_PRGB8888
        : !COMPRESSIBLE.contains(out.format())) {
      throw AT.refuse(
          VspError.OUT_FORMAT,
          "format",
          Constants.name("VSP_OUT_", out.format()),
          out.swapsAxes()
              ? "FCNL with a quarter turn needs VSP_OUT_PRGB8888"
              : "FCNL needs PRGB8888, YUY2 or a YUV format of three planes");
    }
    AT.require(
        out.swap() == Vsp.VSP_SWAP_LL,
        VspError.OUT_SWAP,
        "swap",
        out.swap(),
        "FCNL needs VSP_SWAP_LL (8)");
  }

  private static void alignedPlane(VspError code, String member, long address, long start) {
    if (start % Hardware.BUFFER_ALIGNMENT != 0) {
      throw AT.refuse(
          code,
          member,
          StructPath.hex(address),
          "FCNL needs a multiple of 256 once x_offset and y_offset are added, which gives "
              + StructPath.hex(start));
    }
  }

  private static void color(VspDestination out, VspColorSpace input) {
    AT.oneOf(VspError.OUT_PXA, "pxa", out.pxa(), "VSP_PAD_P", "VSP_PAD_IN");
    AT.oneOf(
        VspError.OUT_DITH,
        "dith",
        out.dith(),
        "VSP_DITH_OFF",
        "VSP_DITH_COLOR_REDUCTION",
        "VSP_DITH_ORDERED_DITHER");
    SurfaceCheck.conversion(AT, out, VspError.OUT_CSC, VspError.OUT_ITURBT, VspError.OUT_CLRCNG);
    if (input != VspColorSpace.NONE && input != VspColorSpace.inside(out)) {
      String remedy = out.csc() == Vsp.VSP_CSC_ON ? "VSP_CSC_OFF" : "VSP_CSC_ON";
      throw AT.refuse(
          VspError.OUT_NOTCOLOR,
          "csc",
          out.csc(),
          "writing " + input + " pixels as " + SurfaceCheck.formatName(out) + " needs " + remedy);
    }
    AT.oneOf(VspError.OUT_CBRM, "cbrm", out.cbrm(), "VSP_CSC_ROUND_DOWN", "VSP_CSC_ROUND_OFF");
    AT.oneOf(
        VspError.OUT_ABRM,
        "abrm",
        out.abrm(),
        "VSP_CONVERSION_ROUNDDOWN",
        "VSP_CONVERSION_ROUNDING",
        "VSP_CONVERSION_THRESHOLD");
    AT.oneOf(
        VspError.OUT_CLMD, "clmd", out.clmd(), "VSP_CLMD_NO", "VSP_CLMD_MODE1", "VSP_CLMD_MODE2");
  }
}
