package dev.softvsp.rcar.lower;

import dev.softvsp.ColorCube;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.struct.Clu;
import java.util.Arrays;

/** The CLU's lattice points, loaded through its coordinate register and its value register. */
final class CluLattice {
  private static final int SIDE = Hardware.CLU_SIDE;
  private static final int LEVELS_PER_CELL = 16;
  private static final int MAX_LEVEL = 255;
  private static final int COORDINATE_REGISTER = 0x7400;
  private static final int VALUE_REGISTER = 0x7404;
  private static final int OUTSIDE_LATTICE = -1;

  private final boolean is2d;
  private final boolean autoIncrements;
  private final int[] points;
  private int position;

  /** Starts with the identity: each point holds the colour of its own position. */
  CluLattice(Clu clu) {
    is2d = clu.is2d();
    autoIncrements = clu.autoIncrements();
    points = new int[clu.latticePoints()];
    Arrays.setAll(
        points,
        i ->
            level(i % SIDE) << Hardware.FIRST_CHANNEL_SHIFT
                | level(i / SIDE % SIDE) << Hardware.SECOND_CHANNEL_SHIFT
                | level(i / SIDE / SIDE));
  }

  private static int level(int coordinate) {
    return Math.min(coordinate * LEVELS_PER_CELL, MAX_LEVEL);
  }

  /**
   * Writes a register. Returns false if it is not the CLU's, or the point is outside the lattice.
   */
  boolean write(int register, int word) {
    if (register == COORDINATE_REGISTER) {
      int first = (word >> Hardware.FIRST_CHANNEL_SHIFT) & 0xFF;
      int second = (word >> Hardware.SECOND_CHANNEL_SHIFT) & 0xFF;
      int third = is2d ? 0 : word & 0xFF;
      boolean inside = first < SIDE && second < SIDE && third < SIDE;
      position = inside ? first + SIDE * (second + SIDE * third) : OUTSIDE_LATTICE;
      return inside;
    }
    if (register != VALUE_REGISTER || position == OUTSIDE_LATTICE) {
      return false;
    }
    points[position] = word;
    if (autoIncrements) {
      position = (position + 1) % points.length;
    }
    return true;
  }

  ColorCube toCube(ColorFamily family) {
    return is2d ? ColorCube.ofLumaWords(points) : ColorCube.ofWords(family, points);
  }
}
