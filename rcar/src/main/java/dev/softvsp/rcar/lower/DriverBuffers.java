package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.memory.Pointer;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.HistogramUnit;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.VspSource;
import dev.softvsp.rcar.struct.VspStart;
import dev.softvsp.rcar.struct.VspTable;

/**
 * Checks the buffers that real hardware needs and SoftVSP does not use: the display list, and the
 * hardware addresses of palettes and histograms. A job file must supply them, like a caller of the
 * kernel driver. For a C program, Renesas's user library supplies its own.
 */
public final class DriverBuffers {
  private DriverBuffers() {}

  /** Refuses an accepted job if one of these buffers is not wholly in its memory. */
  public static void require(VspStart job, AddressSpace memory) {
    for (int i = 0; i < job.rpfNum(); i++) {
      VspSource source = requireNonNull(job.srcPar().get(i));
      VspTable palette = source.clut();
      if (palette != null && FormatStorage.isIndexed(source.format())) {
        String path = "vsp.src_par[" + i + "].clut.hard_addr";
        TableCopies.entries(Pointer.hardware(memory, path, palette.hardAddr()), palette);
      }
    }
    Modules modules = requireNonNull(job.ctrlPar());
    if (VspModule.HGO.in(job.useModule())) {
      require(VspModule.HGO, requireNonNull(modules.hgo()), Hardware.HGO_BYTES, memory);
    }
    if (VspModule.HGT.in(job.useModule())) {
      require(VspModule.HGT, requireNonNull(modules.hgt()), Hardware.HGT_BYTES, memory);
    }
    VspTable list = job.dlPar();
    TableCopies.entries(Pointer.hardware(memory, "vsp.dl_par.hard_addr", list.hardAddr()), list);
    TableCopies.entries(Pointer.virtual(memory, "vsp.dl_par.virt_addr", list.virtAddr()), list);
  }

  private static void require(
      VspModule unit, HistogramUnit histogram, int bytes, AddressSpace memory) {
    Pointer.hardware(memory, unit.path() + ".hard_addr", histogram.hardAddr())
        .bytes(bytes, "the histogram");
  }
}
