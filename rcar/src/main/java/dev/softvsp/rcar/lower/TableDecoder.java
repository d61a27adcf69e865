package dev.softvsp.rcar.lower;

import dev.softvsp.ColorCube;
import dev.softvsp.LookupTable;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.Clu;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Decodes palettes and look-up tables, whose entries are a register's address and then its value.
 * On a board, registers that a table leaves out keep an earlier job's values. Here they have fixed
 * defaults, so that results are reproducible.
 */
record TableDecoder(TableCopies copies, List<String> warnings) {
  private static final int FIRST_LUT_REGISTER = 0x7000;
  private static final int ONE_IN_EACH_CHANNEL = 0x010101;

  /** Writes a register, and returns false if it is not one of the module's. */
  private interface Registers {
    boolean write(int register, int value);
  }

  /** Returns the 256 colours of a palette. Missing ones are 0. */
  int[] palette(int source) {
    int[] colors = new int[Hardware.TABLE_ENTRIES];
    IntBuffer words = copies.words(TableCopies.palette(source));
    for (int i = 0; i < words.limit() / 2; i++) {
      colors[i] = words.get(2 * i + 1);
    }
    return colors;
  }

  /** Returns the LUT. Missing entries leave their level as it is. */
  LookupTable lut(ColorFamily family) {
    int[] words =
        IntStream.range(0, Hardware.TABLE_ENTRIES)
            .map(level -> level * ONE_IN_EACH_CHANNEL)
            .toArray();
    replay(
        TableCopies.LUT,
        (register, value) -> {
          int index = Integer.divideUnsigned(register - FIRST_LUT_REGISTER, Integer.BYTES);
          boolean known = register % Integer.BYTES == 0 && index < Hardware.TABLE_ENTRIES;
          if (known) {
            words[index] = value;
          }
          return known;
        });
    return LookupTable.ofWords(family, words);
  }

  /** Returns the CLU. Missing points hold their own position. */
  ColorCube clu(Clu clu, ColorFamily family) {
    CluLattice lattice = new CluLattice(clu);
    if (clu.is2d() && family != ColorFamily.YCBCR) {
      throw new Refusal(
          ManagerResult.DRIVER_ERR,
          VspModule.CLU.path() + ".mode",
          Constants.name("VSP_CLU_MODE_", clu.mode()),
          "a 2D table is for YUV only, and the CLU's input is " + family);
    }
    replay(TableCopies.CLU, lattice::write);
    return lattice.toCube(family);
  }

  private void replay(String path, Registers registers) {
    IntBuffer words = copies.words(path);
    int count = words.limit() / 2;
    List<Integer> ignored = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (!registers.write(words.get(2 * i), words.get(2 * i + 1))) {
        ignored.add(i);
      }
    }
    if (!ignored.isEmpty()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s: %d of %d entries address no part of the table and are ignored; the first is"
                  + " entry %d, for register 0x%X",
              path,
              ignored.size(),
              count,
              ignored.getFirst(),
              words.get(2 * ignored.getFirst())));
    }
  }
}
