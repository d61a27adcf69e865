package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.memory.Pointer;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import dev.softvsp.rcar.struct.Storage;
import dev.softvsp.rcar.struct.Table;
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
  static final String LUT = Unit.LUT.path() + ".lut";
  static final String CLU = Unit.CLU.path() + ".clu";

  static String palette(int source) {
    return "vsp.src_par[" + source + "].clut";
  }

  static TableCopies read(Start job, Memory memory) {
    Map<String, ByteBuffer> tables = new HashMap<>();
    for (int i = 0; i < job.rpfNum(); i++) {
      Source source = requireNonNull(job.srcPar().get(i));
      Table table = source.clut();
      if (table != null && Storage.isIndexed(source.format())) {
        tables.put(
            palette(i),
            copy(Pointer.virtual(memory, palette(i) + ".virt_addr", table.virtAddr()), table));
      }
    }
    Modules modules = requireNonNull(job.ctrlPar());
    if (Unit.LUT.in(job.useModule())) {
      tables.put(LUT, copy(memory, LUT, requireNonNull(modules.lut()).lut()));
    }
    if (Unit.CLU.in(job.useModule())) {
      tables.put(CLU, copy(memory, CLU, requireNonNull(modules.clu()).clu()));
    }
    return new TableCopies(tables);
  }

  private static ByteBuffer copy(Memory memory, String path, Table table) {
    return copy(Pointer.hardware(memory, path + ".hard_addr", table.hardAddr()), table);
  }

  private static ByteBuffer copy(Pointer start, Table table) {
    return ByteBuffer.wrap(entries(start, table).toArray(ValueLayout.JAVA_BYTE))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns a table's memory, or refuses the job. */
  static MemorySegment entries(Pointer start, Table table) {
    return start.bytes(table.byteSize(), "a tbl_num of " + table.tblNum());
  }

  /** Returns each entry's register and then its value; nothing if the job lacks the table. */
  IntBuffer words(String path) {
    return tables.getOrDefault(path, ByteBuffer.allocate(0)).asIntBuffer();
  }
}
