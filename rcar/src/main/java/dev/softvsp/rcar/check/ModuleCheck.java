package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.Clu;
import dev.softvsp.rcar.struct.Hsi;
import dev.softvsp.rcar.struct.Hst;
import dev.softvsp.rcar.struct.Lut;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Shp;
import dev.softvsp.rcar.struct.Sru;
import dev.softvsp.rcar.struct.Uds;

/** The rules of the modules that a chain passes through. */
final class ModuleCheck {
  private static final int MIN_SIZE = 4;
  private static final int MIN_RATIO = Hardware.UNITY_RATIO / 16;
  private static final int SRU_COMPONENTS = Vsp.VSP_SRU_RCR | Vsp.VSP_SRU_GY | Vsp.VSP_SRU_BCB;

  /**
   * The picture that leaves a module, and the module's {@code connect}, which is not checked yet.
   */
  record Result(PictureShape output, long connect) {}

  private final StructPath at;
  private final PictureShape input;
  private final RouteState state;

  private ModuleCheck(StructPath at, PictureShape input, RouteState state) {
    this.at = at;
    this.input = input;
    this.state = state;
  }

  static Result check(VspModule unit, Modules modules, PictureShape input, RouteState state) {
    StructPath at = StructPath.of(unit);
    ModuleCheck check = new ModuleCheck(at, input, state);
    String rule = "a connect leads to this module";
    return switch (unit) {
      case SRU -> check.sru(at.present(VspError.NOSRU, modules.sru(), rule));
      case UDS -> check.uds(at.present(VspError.NOUDS, modules.uds(), rule));
      case LUT -> check.lut(at.present(VspError.NOLUT, modules.lut(), rule));
      case CLU -> check.clu(at.present(VspError.NOCLU, modules.clu(), rule));
      case HST -> check.hst(at.present(VspError.NOHST, modules.hst(), rule));
      case HSI -> check.hsi(at.present(VspError.NOHSI, modules.hsi(), rule));
      case SHP -> check.shp(at.present(VspError.NOSHP, modules.shp(), rule));
      case BRU, BRS, HGO, HGT -> throw new IllegalArgumentException(unit + " is in no chain");
    };
  }

  private Result sru(Sru sru) {
    if (input.space() == VspColorSpace.HSV) {
      throw refuseInput(VspError.SRU_INHSV, VspColorSpace.HSV, "it needs RGB or YCbCr");
    }
    requireMinimumSize(VspError.SRU_WIDTH, VspError.SRU_HEIGHT);
    at.oneOf(VspError.SRU_MODE, "mode", sru.mode(), "VSP_SRU_MODE1", "VSP_SRU_MODE2");
    int factor = sru.mode() == Vsp.VSP_SRU_MODE2 ? 2 : 1;
    if (input.height() * factor > Hardware.MAX_SIZE) {
      throw refuseInput(
          VspError.SRU_HEIGHT,
          input.size(),
          "doubled, it would be taller than " + Hardware.MAX_SIZE);
    }
    at.require(
        (sru.param() & ~SRU_COMPONENTS) == 0,
        VspError.SRU_PARAM,
        "param",
        sru.param(),
        "it may hold only VSP_SRU_RCR, VSP_SRU_GY and VSP_SRU_BCB");
    at.between(VspError.SRU_ENSCL, "enscl", sru.enscl(), "VSP_SCL_LEVEL1", "VSP_SCL_LEVEL6");
    state.sruBeforeUds = !state.visited.containsKey(VspModule.UDS);
    state.stripWidth = DisplayListCheck.STRIP_WIDTH * factor;
    return new Result(
        new PictureShape(input.width() * factor, input.height() * factor, input.space()),
        sru.connect());
  }

  private Result uds(Uds uds) {
    requireMinimumSize(VspError.UDS_INWIDTH, VspError.UDS_INHEIGHT);
    String enlargement = "it must be at least 256, which enlarges 16 times";
    at.require(
        uds.xRatio() >= MIN_RATIO, VspError.UDS_XRATIO, "x_ratio", uds.xRatio(), enlargement);
    at.require(
        uds.yRatio() >= MIN_RATIO, VspError.UDS_YRATIO, "y_ratio", uds.yRatio(), enlargement);
    at.oneOf(VspError.UDS_AMD, "amd", uds.amd(), "VSP_AMD_NO", "VSP_AMD");
    at.oneOf(VspError.UDS_ALPHA, "alpha", uds.alpha(), "VSP_ALPHA_OFF", "VSP_ALPHA_ON");
    if (uds.alpha() == Vsp.VSP_ALPHA_ON) {
      at.oneOf(VspError.UDS_CLIP, "clip", uds.clip(), "VSP_CLIP_OFF", "VSP_CLIP_ON");
    }
    int filter = uds.complement();
    at.oneOf(
        VspError.UDS_COMP,
        "complement",
        filter,
        "VSP_COMPLEMENT_BIL",
        "VSP_COMPLEMENT_NN",
        "VSP_COMPLEMENT_BC");
    at.require(
        filter != Vsp.VSP_COMPLEMENT_NN
            || Math.max(uds.xRatio(), uds.yRatio()) <= 4 * Hardware.UNITY_RATIO,
        VspError.UDS_COMP,
        "complement",
        "VSP_COMPLEMENT_NN",
        "it needs x_ratio and y_ratio of at most 16384, which reduces 4 times");
    at.require(
        filter != Vsp.VSP_COMPLEMENT_BC || uds.alpha() == Vsp.VSP_ALPHA_OFF,
        VspError.UDS_COMP,
        "complement",
        "VSP_COMPLEMENT_BC",
        "it needs alpha to be VSP_ALPHA_OFF");
    // The strip width doubles with each doubling of the enlargement beyond 2x.
    state.stripWidth =
        DisplayListCheck.STRIP_WIDTH
            * Math.max(1, Hardware.UNITY_RATIO / 2 / Integer.highestOneBit(uds.xRatio()));
    int width = scaled(input.width(), uds.xRatio(), uds.amd());
    int height = Math.min(Hardware.MAX_SIZE, scaled(input.height(), uds.yRatio(), uds.amd()));
    return new Result(new PictureShape(width, height, input.space()), uds.connect());
  }

  private static int scaled(int size, int ratio, int amd) {
    return amd == Vsp.VSP_AMD
        ? size * Hardware.UNITY_RATIO / ratio
        : (size - 1) * Hardware.UNITY_RATIO / ratio + 1;
  }

  private Result lut(Lut lut) {
    at.address(VspError.LUT_ADR, "lut.hard_addr", lut.lut().hardAddr());
    at.range(VspError.LUT_SIZE, "lut.tbl_num", lut.lut().tblNum(), 1, Hardware.TABLE_ENTRIES);
    return new Result(input, lut.connect());
  }

  private Result clu(Clu clu) {
    at.address(VspError.CLU_ADR, "clu.hard_addr", clu.clu().hardAddr());
    at.oneOf(
        VspError.CLU_MODE,
        "mode",
        clu.mode(),
        "VSP_CLU_MODE_3D",
        "VSP_CLU_MODE_2D",
        "VSP_CLU_MODE_3D_AUTO",
        "VSP_CLU_MODE_2D_AUTO");
    int entries = clu.clu().tblNum();
    at.range(VspError.CLU_SIZE, "clu.tbl_num", entries, entriesPerPoint(clu), fullEntries(clu));
    at.require(
        entries % entriesPerPoint(clu) == 0,
        VspError.CLU_SIZE,
        "clu.tbl_num",
        entries,
        "this mode needs an even number: a coordinate and a value for each point");
    return new Result(input, clu.connect());
  }

  /** Returns the entries of a table that sets every point. */
  static int fullEntries(Clu clu) {
    return entriesPerPoint(clu) * clu.latticePoints();
  }

  private static int entriesPerPoint(Clu clu) {
    return clu.autoIncrements() ? 1 : 2;
  }

  private Result hst(Hst hst) {
    requireColorSpace(VspColorSpace.RGB, VspError.HST_NOTRGB);
    return new Result(input.withColorSpace(VspColorSpace.HSV), hst.connect());
  }

  private Result hsi(Hsi hsi) {
    requireColorSpace(VspColorSpace.HSV, VspError.HSI_NOTHSV);
    return new Result(input.withColorSpace(VspColorSpace.RGB), hsi.connect());
  }

  private Result shp(Shp shp) {
    requireColorSpace(VspColorSpace.YUV, VspError.SHP_INYUV);
    requireMinimumSize(VspError.SHP_WIDTH, VspError.SHP_HEIGHT);
    at.oneOf(VspError.SHP_MODE, "mode", shp.mode(), "VSP_SHP_SHARP", "VSP_SHP_UNSHARP");
    return new Result(input, shp.connect());
  }

  private void requireColorSpace(VspColorSpace space, VspError code) {
    if (input.space() != space) {
      throw refuseInput(code, input.space(), "it needs " + space);
    }
  }

  private void requireMinimumSize(VspError tooNarrow, VspError tooShort) {
    if (input.width() < MIN_SIZE || input.height() < MIN_SIZE) {
      throw refuseInput(
          input.width() < MIN_SIZE ? tooNarrow : tooShort, input.size(), "it needs at least 4x4");
    }
  }

  private Refusal refuseInput(VspError code, Object what, String rule) {
    return new Refusal(code, at.path(), "fed " + what, rule);
  }
}
