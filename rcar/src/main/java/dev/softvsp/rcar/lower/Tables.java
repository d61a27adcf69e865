package dev.softvsp.rcar.lower;

import dev.softvsp.ColorCube;
import dev.softvsp.LookupTable;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.memory.Pointer;
import dev.softvsp.rcar.struct.Clu;
import dev.softvsp.rcar.struct.Lut;
import dev.softvsp.rcar.struct.Table;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads palettes and look-up tables. Each entry is a register's address and then its value. What a
 * table leaves out would be an earlier job's on a board; here it is fixed, so that runs repeat.
 */
record Tables(Memory memory, List<String> warnings) {
  private static final int ENTRY_BYTES = 8;

  private static final ValueLayout.OfInt WORD =
      ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
  private static final int LEVELS = 256;
  private static final int LUT_START = 0x7000;

  /** Takes a write to a register, and tells whether the register is one of the unit's. */
  private interface Registers {
    boolean write(int register, int value);
  }

  /** Returns the 256 colours of a palette. Missing ones are 0. */
  int[] palette(@Nullable Table table, String path) {
    int[] colors = new int[LEVELS];
    if (table != null) {
      MemorySegment entries =
          entries(Pointer.virtual(memory, path + ".virt_addr", table.virtAddr()), table);
      for (int i = 0; i < table.tblNum(); i++) {
        colors[i] = entries.getAtIndex(WORD, 2L * i + 1);
      }
    }
    return colors;
  }

  /** Returns the LUT. Missing entries leave their level as it is. */
  LookupTable lut(Lut lut, ColorFamily family) {
    int[] words = IntStream.range(0, LEVELS).map(level -> level * 0x010101).toArray();
    replay(
        lut.lut(),
        Unit.LUT.path() + ".lut",
        (register, value) -> {
          int index = (register - LUT_START) >>> 2;
          boolean known = register % Integer.BYTES == 0 && index < LEVELS;
          if (known) {
            words[index] = value;
          }
          return known;
        });
    return LookupTable.ofWords(family, words);
  }

  /** Returns the CLU. Missing points hold their own position. */
  ColorCube clu(Clu clu, ColorFamily family) {
    Lattice lattice = new Lattice(clu.mode());
    if (lattice.isFlat() && family != ColorFamily.YCBCR) {
      throw new Refusal(
          ManagerResult.DRIVER_ERR,
          Unit.CLU.path() + ".mode",
          Constants.name("VSP_CLU_MODE_", clu.mode()),
          "a 2D table is for YUV only, and the CLU's input is " + family);
    }
    replay(clu.clu(), Unit.CLU.path() + ".clu", lattice::write);
    return lattice.toCube(family);
  }

  private void replay(Table table, String path, Registers registers) {
    MemorySegment entries =
        entries(Pointer.hardware(memory, path + ".hard_addr", table.hardAddr()), table);
    List<Integer> strays = new ArrayList<>();
    for (int i = 0; i < table.tblNum(); i++) {
      if (!registers.write(
          entries.getAtIndex(WORD, 2L * i), entries.getAtIndex(WORD, 2L * i + 1))) {
        strays.add(i);
      }
    }
    if (!strays.isEmpty()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s: %d of %d entries address no part of the table and are ignored; the first is"
                  + " entry %d, for register 0x%X",
              path,
              strays.size(),
              table.tblNum(),
              strays.getFirst(),
              entries.getAtIndex(WORD, 2L * strays.getFirst())));
    }
  }

  static MemorySegment entries(Pointer start, Table table) {
    return start.bytes((long) table.tblNum() * ENTRY_BYTES, "a tbl_num of " + table.tblNum());
  }
}
