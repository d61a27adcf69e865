package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.AlphaUnit;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.Irop;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.VspDestination;
import dev.softvsp.rcar.struct.VspSource;
import dev.softvsp.rcar.struct.VspStart;
import dev.softvsp.rcar.struct.VspTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Values and tables that the driver accepts, but that are probably mistakes. */
final class SettingWarnings {
  private static final String STALE = "on a board, the rest keep an earlier job's values";

  private final List<String> warnings = new ArrayList<>();

  private SettingWarnings() {}

  static List<String> of(
      VspStart job, Modules modules, VspDestination destination, RouteState state) {
    SettingWarnings settings = new SettingWarnings();
    for (int i = 0; i < job.rpfNum(); i++) {
      settings.source(StructPath.source(i), Objects.requireNonNull(job.srcPar().get(i)), state);
    }
    if (modules.lut() != null && VspModule.LUT.in(job.useModule())) {
      settings.table(
          StructPath.of(VspModule.LUT).in("lut"), modules.lut().lut(), Hardware.TABLE_ENTRIES);
    }
    if (modules.clu() != null && VspModule.CLU.in(job.useModule())) {
      settings.table(
          StructPath.of(VspModule.CLU).in("clu"),
          modules.clu().clu(),
          ModuleCheck.fullEntries(modules.clu()));
    }
    settings.swap(StructPath.DESTINATION, destination.swap());
    return settings.warnings;
  }

  private void source(StructPath at, VspSource source, RouteState state) {
    swap(at, source.swap());
    if (FormatStorage.isIndexed(source.format())) {
      if (source.clut() == null) {
        warnings.add(at.warning("clut", "NULL", "on a board, the palette is an earlier job's"));
      } else {
        table(at.in("clut"), source.clut(), Hardware.TABLE_ENTRIES);
      }
    }
    AlphaUnit alpha = Objects.requireNonNull(source.alpha());
    int bits = source.alphaPlaneBits();
    if (bits != 0) {
      swap(at.in("alpha"), alpha.swap());
    }
    if (bits == 1 && state.stripWidth != 0) {
      warnings.add(
          at.warning(
              "alpha.addr_a",
              "a 1-bit plane",
              "the driver cuts this job into strips, so a board's picture is unknown"));
    }
    Irop irop = alpha.irop();
    if (irop != null
        && irop.refSel() == Vsp.VSP_MSKEN_COLOR
        && (irop.compColor() & ~(long) Hardware.COLOR_MASK) != 0) {
      warnings.add(
          at.warning(
              "alpha.irop.comp_color",
              StructPath.hex(irop.compColor()),
              "a colour to compare has only 24 bits"));
    }
  }

  private void swap(StructPath at, int swap) {
    if (swap > Hardware.ALL_SWAPS) {
      warnings.add(at.warning("swap", swap, "only the low four bits are swaps"));
    }
  }

  private void table(StructPath at, VspTable table, int full) {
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
