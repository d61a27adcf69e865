package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.AlphaUnit;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Uds;
import dev.softvsp.rcar.struct.VspDestination;
import dev.softvsp.rcar.struct.VspSource;
import dev.softvsp.rcar.struct.VspStart;
import dev.softvsp.rcar.struct.VspTable;
import org.jspecify.annotations.Nullable;

/**
 * The rules of the display list ({@code dl_par}), and of a job that the driver splits into vertical
 * strips because it scales or rotates. Each strip takes entries of the list.
 */
final class DisplayListCheck {
  static final int STRIP_WIDTH = 256;

  private static final StructPath AT = StructPath.JOB.in("dl_par");
  private static final int FIRST_STRIP_ENTRIES = 192;
  private static final int LATER_STRIP_ENTRIES = 64;

  /** The driver counts strips from the low 13 bits of the output width. */
  private static final int WIDTH_REGISTER_MASK = 0x1FFF;

  private static final String STRIP_JOB = "a job with the SRU, the UDS or a rotation of 2 or more";
  private static final String NEEDS_ZERO = STRIP_JOB + " needs 0";

  private DisplayListCheck() {}

  static void check(VspStart job, Modules modules, VspDestination out, RouteState state) {
    VspTable list = job.dlPar();
    AT.address(VspError.DL_ADR, "hard_addr", list.hardAddr());
    AT.address(VspError.DL_ADR, "virt_addr", list.virtAddr());
    AT.range(
        VspError.DL_SIZE,
        "tbl_num",
        list.tblNum(),
        FIRST_STRIP_ENTRIES,
        Hardware.MAX_DISPLAY_LIST_ENTRIES);
    if (out.rotation() > Vsp.VSP_ROT_V_FLIP) {
      state.stripWidth = STRIP_WIDTH;
    }
    if (state.stripWidth == 0) {
      return;
    }
    firstSource(job.srcPar().getFirst());
    StructPath.DESTINATION.require(
        out.xCoffset() == 0, VspError.OUT_XCOFFSET, "x_coffset", out.xCoffset(), NEEDS_ZERO);
    StructPath.DESTINATION.require(
        out.yCoffset() == 0, VspError.OUT_YCOFFSET, "y_coffset", out.yCoffset(), NEEDS_ZERO);
    int width = (out.swapsAxes() ? out.height() : out.width()) & WIDTH_REGISTER_MASK;
    int strips = Math.ceilDiv(width, state.stripWidth);
    int needed = FIRST_STRIP_ENTRIES + LATER_STRIP_ENTRIES * (strips - 1);
    if (list.tblNum() < needed) {
      throw AT.refuse(
          VspError.DL_SIZE,
          "tbl_num",
          list.tblNum(),
          "the job runs as " + strips + " strips, which need " + needed);
    }
    Uds uds = modules.uds();
    if (state.sruBeforeUds && uds != null && VspModule.UDS.in(job.useModule())) {
      StructPath.of(VspModule.UDS)
          .require(
              uds.xRatio() <= Hardware.UNITY_RATIO,
              VspError.CONNECT,
              "x_ratio",
              uds.xRatio(),
              "after the SRU, the UDS cannot reduce the width, so it must be at most 4096");
    }
  }

  /**
   * The driver reads source 0 here even when {@code rpf_num} is 0, in which case nothing has
   * checked it yet.
   */
  private static void firstSource(@Nullable VspSource given) {
    StructPath at = StructPath.source(0);
    String crash = STRIP_JOB + " reads it even when rpf_num is 0, so the driver would crash";
    VspSource source = at.present(VspError.NOIN, given, crash);
    at.require(
        source.widthEx() == 0, VspError.IN_WIDTHEX, "width_ex", source.widthEx(), NEEDS_ZERO);
    at.require(
        source.heightEx() == 0, VspError.IN_HEIGHTEX, "height_ex", source.heightEx(), NEEDS_ZERO);
    AlphaUnit alpha = at.in("alpha").present(VspError.IN_ALPHA, source.alpha(), crash);
    at.require(
        alpha.asel() != Vsp.VSP_ALPHA_NUM4,
        VspError.ALPHA_ASEL,
        "alpha.asel",
        "VSP_ALPHA_NUM4",
        STRIP_JOB + " cannot read a 1-bit alpha plane");
  }
}
