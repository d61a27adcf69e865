package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.memory.Pointer;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.VspSource;
import dev.softvsp.rcar.struct.VspStart;
import dev.softvsp.rcar.struct.VspTable;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * The bytes of a job's palettes, LUT and CLU, by path. They are compiled into its plan, so two jobs
 * share one only if these are equal.
 */
record TableCopies(Map<String, ByteBuffer> tables) {
  static final String LUT = VspModule.LUT.path() + ".lut";
  static final String CLU = VspModule.CLU.path() + ".clu";

  static String palette(int source) {
    return "vsp.src_par[" + source + "].clut";
  }

  static TableCopies read(VspStart job, AddressSpace memory) {
    Map<String, ByteBuffer> tables = new HashMap<>();
    for (int i = 0; i < job.rpfNum(); i++) {
      VspSource source = requireNonNull(job.srcPar().get(i));
      VspTable table = source.clut();
      if (table != null && FormatStorage.isIndexed(source.format())) {
        tables.put(
            palette(i),
            copy(Pointer.virtual(memory, palette(i) + ".virt_addr", table.virtAddr()), table));
      }
    }
    Modules modules = requireNonNull(job.ctrlPar());
    if (VspModule.LUT.in(job.useModule())) {
      tables.put(LUT, copy(memory, LUT, requireNonNull(modules.lut()).lut()));
    }
    if (VspModule.CLU.in(job.useModule())) {
      tables.put(CLU, copy(memory, CLU, requireNonNull(modules.clu()).clu()));
    }
    return new TableCopies(tables);
  }

  private static ByteBuffer copy(AddressSpace memory, String path, VspTable table) {
    return copy(Pointer.hardware(memory, path + ".hard_addr", table.hardAddr()), table);
  }

  private static ByteBuffer copy(Pointer start, VspTable table) {
    return ByteBuffer.wrap(entries(start, table).toArray(ValueLayout.JAVA_BYTE))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns a table's memory, or refuses the job. */
  static MemorySegment entries(Pointer start, VspTable table) {
    return start.bytes(table.byteSize(), "a tbl_num of " + table.tblNum());
  }

  /** Returns a table as pairs of register address and value; empty if the job has no such table. */
  IntBuffer words(String path) {
    return tables.getOrDefault(path, ByteBuffer.allocate(0)).asIntBuffer();
  }
}
