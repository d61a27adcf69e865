package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.Hgo;
import dev.softvsp.rcar.struct.Hgt;
import dev.softvsp.rcar.struct.HistogramUnit;
import dev.softvsp.rcar.struct.HueArea;
import dev.softvsp.rcar.struct.Modules;
import java.util.List;
import java.util.Optional;

/** The rules of the two histogram units (HGO and HGT). */
final class HistogramCheck {
  private HistogramCheck() {}

  static void check(long useModule, Modules modules, RouteState state) {
    if (VspModule.HGO.in(useModule)) {
      StructPath at = StructPath.of(VspModule.HGO);
      hgo(at, at.present(VspError.NOHGO, modules.hgo(), "use_module has VSP_HGO_USE"), state);
    }
    if (VspModule.HGT.in(useModule)) {
      StructPath at = StructPath.of(VspModule.HGT);
      hgt(at, at.present(VspError.NOHGT, modules.hgt(), "use_module has VSP_HGT_USE"), state);
    }
  }

  /** Returns the picture that a {@code sampling} names, if the job has it. */
  static Optional<PictureShape> sampled(HistogramUnit histogram, RouteState state) {
    long point = point(histogram);
    if (point <= Vsp.VSP_SMPPT_SRC5 && point < state.layers.size()) {
      int index = (int) point;
      return Optional.of(
          index < state.inputs.size() ? state.inputs.get(index) : state.layers.get(index).shape());
    }
    return VspModule.sampledBy(point).map(state.visited::get);
  }

  /** Returns the sampling point. The driver reads only the low 32 bits of {@code sampling}. */
  static long point(HistogramUnit histogram) {
    return Integer.toUnsignedLong((int) histogram.sampling());
  }

  private static void hgo(StructPath at, Hgo hgo, RouteState state) {
    buffer(at, hgo, VspError.HGO_ADR);
    at.size(VspError.HGO_WIDTH, "width", hgo.width());
    at.size(VspError.HGO_HEIGHT, "height", hgo.height());
    offsets(at, hgo, VspError.HGO_XOFFSET, VspError.HGO_YOFFSET);
    at.oneOf(
        VspError.HGO_BINMODE,
        "binary_mode",
        hgo.binaryMode(),
        "VSP_STRAIGHT_BINARY",
        "VSP_OFFSET_BINARY");
    at.oneOf(
        VspError.HGO_MAXRGB, "maxrgb_mode", hgo.maxrgbMode(), "VSP_MAXRGB_OFF", "VSP_MAXRGB_ON");
    at.oneOf(VspError.HGO_STEP, "step_mode", hgo.stepMode(), "VSP_STEP_64", "VSP_STEP_256");
    sampling(at, hgo, VspError.HGO_SMMPT, state);
  }

  private static void hgt(StructPath at, Hgt hgt, RouteState state) {
    buffer(at, hgt, VspError.HGT_ADR);
    at.size(VspError.HGT_WIDTH, "width", hgt.width());
    at.size(VspError.HGT_HEIGHT, "height", hgt.height());
    offsets(at, hgt, VspError.HGT_XOFFSET, VspError.HGT_YOFFSET);
    hueAreas(at, hgt.area());
    sampling(at, hgt, VspError.HGT_SMMPT, state);
  }

  private static void buffer(StructPath at, HistogramUnit histogram, VspError code) {
    at.address(code, "hard_addr", histogram.hardAddr());
    at.address(code, "virt_addr", histogram.virtAddr());
    at.aligned(code, "hard_addr", histogram.hardAddr(), "it must be a multiple of 256");
    at.aligned(code, "virt_addr", histogram.virtAddr(), "it must be a multiple of 256");
  }

  private static void offsets(StructPath at, HistogramUnit histogram, VspError x, VspError y) {
    at.require(
        histogram.xOffset() + histogram.width() <= Hardware.MAX_SIZE,
        x,
        "x_offset",
        histogram.xOffset(),
        "x_offset + width must be at most 8190");
    at.require(
        histogram.yOffset() + histogram.height() <= Hardware.MAX_SIZE,
        y,
        "y_offset",
        histogram.yOffset(),
        "y_offset + height must be at most 8190");
  }

  private static void hueAreas(StructPath at, List<HueArea> areas) {
    for (int i = 1; i < areas.size(); i++) {
      HueArea area = areas.get(i);
      int previous = areas.get(i - 1).upper();
      if (area.lower() < previous) {
        throw at.refuse(
            VspError.HGT_AREA,
            "area[" + i + "].lower",
            area.lower(),
            "it must be at least the previous area's upper, " + previous);
      }
      if (area.upper() < area.lower()) {
        throw at.refuse(
            VspError.HGT_AREA,
            "area[" + i + "].upper",
            area.upper(),
            "it must be at least the area's lower, " + area.lower());
      }
    }
    HueArea first = areas.getFirst();
    at.require(
        first.lower() <= first.upper() || first.lower() >= areas.getLast().upper(),
        VspError.HGT_AREA,
        "area[0].lower",
        first.lower(),
        "it must be at most area[0].upper, or at least area[5].upper to wrap round");
  }

  /** The driver gives the HGO's codes for a bad skip in either unit. */
  private static void sampling(
      StructPath at, HistogramUnit histogram, VspError code, RouteState state) {
    at.oneOf(
        VspError.HGO_XSKIP,
        "x_skip",
        histogram.xSkip(),
        "VSP_SKIP_OFF",
        "VSP_SKIP_1_2",
        "VSP_SKIP_1_4");
    at.oneOf(
        VspError.HGO_YSKIP,
        "y_skip",
        histogram.ySkip(),
        "VSP_SKIP_OFF",
        "VSP_SKIP_1_2",
        "VSP_SKIP_1_4");
    if (sampled(histogram, state).isEmpty()) {
      throw at.refuse(
          code,
          "sampling",
          Constants.name("VSP_SMPPT_", histogram.sampling()),
          "it must be the VSP_SMPPT_ constant of a source or module that the job uses");
    }
  }
}
