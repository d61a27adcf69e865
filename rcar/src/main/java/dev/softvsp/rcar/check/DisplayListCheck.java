package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.struct.Alpha;
import dev.softvsp.rcar.struct.Destination;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import dev.softvsp.rcar.struct.Table;
import dev.softvsp.rcar.struct.Uds;
import org.jspecify.annotations.Nullable;

/** The rules of the display list, and of a job that the driver cuts into vertical strips. */
final class DisplayListCheck {
  static final int STRIP = 256;

  private static final Place AT = Place.JOB.in("dl_par");
  private static final int FIRST_STRIP_ENTRIES = 192;
  private static final int LATER_STRIP_ENTRIES = 64;
  private static final int MAX_ENTRIES = 16383;
  private static final int WIDTH_MASK = 0x1FFF;
  private static final String CUT = "a job with the SRU, the UDS or a rotation of 2 or more";
  private static final String ZERO = CUT + " needs 0";

  private DisplayListCheck() {}

  static void check(Start job, Modules modules, Destination out, Trace trace) {
    Table list = job.dlPar();
    AT.address(VspError.DL_ADR, "hard_addr", list.hardAddr());
    AT.address(VspError.DL_ADR, "virt_addr", list.virtAddr());
    AT.range(VspError.DL_SIZE, "tbl_num", list.tblNum(), FIRST_STRIP_ENTRIES, MAX_ENTRIES);
    if (out.rotation() > Vsp.VSP_ROT_V_FLIP) {
      trace.stripWidth = STRIP;
    }
    if (trace.stripWidth == 0) {
      return;
    }
    firstSource(job.srcPar().getFirst());
    Place.DESTINATION.require(
        out.xCoffset() == 0, VspError.OUT_XCOFFSET, "x_coffset", out.xCoffset(), ZERO);
    Place.DESTINATION.require(
        out.yCoffset() == 0, VspError.OUT_YCOFFSET, "y_coffset", out.yCoffset(), ZERO);
    int width = (OutputCheck.isTurned(out) ? out.height() : out.width()) & WIDTH_MASK;
    int strips = Math.ceilDiv(width, trace.stripWidth);
    int needed = FIRST_STRIP_ENTRIES + LATER_STRIP_ENTRIES * (strips - 1);
    if (list.tblNum() < needed) {
      throw AT.refuse(
          VspError.DL_SIZE,
          "tbl_num",
          list.tblNum(),
          "the job runs as " + strips + " strips, which need " + needed);
    }
    Uds uds = modules.uds();
    if (trace.sruBeforeUds && uds != null && Unit.UDS.in(job.useModule())) {
      Place.of(Unit.UDS)
          .require(
              uds.xRatio() <= 4096,
              VspError.CONNECT,
              "x_ratio",
              uds.xRatio(),
              "after the SRU, the UDS cannot reduce the width, so it must be at most 4096");
    }
  }

  /** The driver reads source 0 here even when {@code rpf_num} is 0, and so has not checked it. */
  private static void firstSource(@Nullable Source given) {
    Place at = Place.source(0);
    String crash = CUT + " reads it even when rpf_num is 0, so the driver would crash";
    Source source = at.present(VspError.NOIN, given, crash);
    at.require(source.widthEx() == 0, VspError.IN_WIDTHEX, "width_ex", source.widthEx(), ZERO);
    at.require(source.heightEx() == 0, VspError.IN_HEIGHTEX, "height_ex", source.heightEx(), ZERO);
    Alpha alpha = at.in("alpha").present(VspError.IN_ALPHA, source.alpha(), crash);
    at.require(
        alpha.asel() != Vsp.VSP_ALPHA_NUM4,
        VspError.ALPHA_ASEL,
        "alpha.asel",
        "VSP_ALPHA_NUM4",
        CUT + " cannot read a 1-bit alpha plane");
  }
}
