package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.struct.Alpha;
import dev.softvsp.rcar.struct.Destination;
import dev.softvsp.rcar.struct.Irop;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import dev.softvsp.rcar.struct.Storage;
import dev.softvsp.rcar.struct.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Values and tables that the driver accepts, but that are probably mistakes. */
final class SettingWarnings {
  private static final String STALE = "on a board, the rest keep an earlier job's values";

  private final List<String> warnings = new ArrayList<>();

  private SettingWarnings() {}

  static List<String> of(Start job, Modules modules, Destination destination, Trace trace) {
    SettingWarnings settings = new SettingWarnings();
    for (int i = 0; i < job.rpfNum(); i++) {
      settings.source(Place.source(i), Objects.requireNonNull(job.srcPar().get(i)), trace);
    }
    if (modules.lut() != null && Unit.LUT.in(job.useModule())) {
      settings.table(Place.of(Unit.LUT).in("lut"), modules.lut().lut(), 256);
    }
    if (modules.clu() != null && Unit.CLU.in(job.useModule())) {
      settings.table(
          Place.of(Unit.CLU).in("clu"),
          modules.clu().clu(),
          ModuleCheck.fullEntries(modules.clu()));
    }
    settings.swap(Place.DESTINATION, destination.swap());
    return settings.warnings;
  }

  private void source(Place at, Source source, Trace trace) {
    swap(at, source.swap());
    if (Storage.isIndexed(source.format())) {
      if (source.clut() == null) {
        warnings.add(at.warning("clut", "NULL", "on a board, the palette is an earlier job's"));
      } else {
        table(at.in("clut"), source.clut(), 256);
      }
    }
    Alpha alpha = Objects.requireNonNull(source.alpha());
    int bits = source.alphaPlaneBits();
    if (bits != 0) {
      swap(at.in("alpha"), alpha.swap());
    }
    if (bits == 1 && trace.stripWidth != 0) {
      warnings.add(
          at.warning(
              "alpha.addr_a",
              "a 1-bit plane",
              "the driver cuts this job into strips, so a board's picture is unknown"));
    }
    Irop irop = alpha.irop();
    if (irop != null && irop.refSel() == Vsp.VSP_MSKEN_COLOR && irop.compColor() >>> 24 != 0) {
      warnings.add(
          at.warning(
              "alpha.irop.comp_color",
              Place.hex(irop.compColor()),
              "a colour to compare has only 24 bits"));
    }
  }

  private void swap(Place at, int swap) {
    if (swap > 15) {
      warnings.add(at.warning("swap", swap, "only the low four bits are swaps"));
    }
  }

  private void table(Place at, Table table, int full) {
    if (table.tblNum() < full) {
      warnings.add(
          at.warning(
              "tbl_num", table.tblNum(), "a whole table has " + full + " entries, and " + STALE));
    }
    if (table.virtAddr() == 0) {
      warnings.add(at.warning("virt_addr", 0, "the table is read through hard_addr alone"));
    }
  }
}
