package dev.softvsp.rcar.lower;

import dev.softvsp.ColorCube;
import dev.softvsp.LookupTable;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.struct.Clu;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Reads palettes and look-up tables. Each entry is a register's address and then its value. What a
 * table leaves out would be an earlier job's on a board; here it is fixed, so that runs repeat.
 */
record Tables(TableCopies copies, List<String> warnings) {
  private static final int LEVELS = 256;
  private static final int LUT_START = 0x7000;

  /** Takes a write to a register, and tells whether the register is one of the unit's. */
  private interface Registers {
    boolean write(int register, int value);
  }

  /** Returns the 256 colours of a palette. Missing ones are 0. */
  int[] palette(int source) {
    int[] colors = new int[LEVELS];
    IntBuffer words = copies.words(TableCopies.palette(source));
    for (int i = 0; i < words.limit() / 2; i++) {
      colors[i] = words.get(2 * i + 1);
    }
    return colors;
  }

  /** Returns the LUT. Missing entries leave their level as it is. */
  LookupTable lut(ColorFamily family) {
    int[] words = IntStream.range(0, LEVELS).map(level -> level * 0x010101).toArray();
    replay(
        TableCopies.LUT,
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
    replay(TableCopies.CLU, lattice::write);
    return lattice.toCube(family);
  }

  private void replay(String path, Registers registers) {
    IntBuffer words = copies.words(path);
    int count = words.limit() / 2;
    List<Integer> strays = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (!registers.write(words.get(2 * i), words.get(2 * i + 1))) {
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
              count,
              strays.getFirst(),
              words.get(2 * strays.getFirst())));
    }
  }
}
