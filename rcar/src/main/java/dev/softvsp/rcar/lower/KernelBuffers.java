package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.memory.Pointer;
import dev.softvsp.rcar.struct.Histogram;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import dev.softvsp.rcar.struct.Storage;
import dev.softvsp.rcar.struct.Table;

/**
 * The buffers that a board needs and the engine does not. A kernel caller supplies them, as a job
 * file does; the user library supplies its own.
 */
public final class KernelBuffers {
  public static final int HGO_BYTES = Histograms.HGO_BYTES;
  public static final int HGT_BYTES = Histograms.HGT_BYTES;

  private KernelBuffers() {}

  /** Refuses an accepted job if any of them is not wholly in its memory. */
  public static void require(Start job, Memory memory) {
    for (int i = 0; i < job.rpfNum(); i++) {
      Source source = requireNonNull(job.srcPar().get(i));
      Table palette = source.clut();
      if (palette != null && Storage.isIndexed(source.format())) {
        String path = "vsp.src_par[" + i + "].clut.hard_addr";
        TableCopies.entries(Pointer.hardware(memory, path, palette.hardAddr()), palette);
      }
    }
    Modules modules = requireNonNull(job.ctrlPar());
    if (Unit.HGO.in(job.useModule())) {
      require(Unit.HGO, requireNonNull(modules.hgo()), Histograms.HGO_BYTES, memory);
    }
    if (Unit.HGT.in(job.useModule())) {
      require(Unit.HGT, requireNonNull(modules.hgt()), Histograms.HGT_BYTES, memory);
    }
    Table list = job.dlPar();
    TableCopies.entries(Pointer.hardware(memory, "vsp.dl_par.hard_addr", list.hardAddr()), list);
    TableCopies.entries(Pointer.virtual(memory, "vsp.dl_par.virt_addr", list.virtAddr()), list);
  }

  private static void require(Unit unit, Histogram histogram, int bytes, Memory memory) {
    Pointer.hardware(memory, unit.path() + ".hard_addr", histogram.hardAddr())
        .bytes(bytes, "the histogram");
  }
}
