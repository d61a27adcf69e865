package dev.softvsp.rcar.lower;

import dev.softvsp.ColorCube;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.rcar.constant.Vsp;
import java.util.Arrays;

/** The CLU's points, as its two registers load them. */
final class Lattice {
  private static final int SIDE = 17;
  private static final int CELL = 16;
  private static final int COORDINATE = 0x7400;
  private static final int VALUE = 0x7404;
  private static final int NOWHERE = -1;

  private final boolean flat;
  private final boolean advances;
  private final int[] points;
  private int position;

  Lattice(int mode) {
    flat = mode == Vsp.VSP_CLU_MODE_2D || mode == Vsp.VSP_CLU_MODE_2D_AUTO;
    advances = mode == Vsp.VSP_CLU_MODE_3D_AUTO || mode == Vsp.VSP_CLU_MODE_2D_AUTO;
    points = new int[flat ? SIDE * SIDE : SIDE * SIDE * SIDE];
    Arrays.setAll(
        points, i -> level(i % SIDE) << 16 | level(i / SIDE % SIDE) << 8 | level(i / SIDE / SIDE));
  }

  private static int level(int coordinate) {
    return Math.min(coordinate * CELL, 255);
  }

  boolean isFlat() {
    return flat;
  }

  /** Takes a write to a register, and tells whether it meant anything. */
  boolean write(int register, int word) {
    if (register == COORDINATE) {
      int first = (word >> 16) & 255;
      int second = (word >> 8) & 255;
      int third = flat ? 0 : word & 255;
      boolean inside = first < SIDE && second < SIDE && third < SIDE;
      position = inside ? first + SIDE * (second + SIDE * third) : NOWHERE;
      return inside;
    }
    if (register != VALUE || position == NOWHERE) {
      return false;
    }
    points[position] = word;
    if (advances) {
      position = (position + 1) % points.length;
    }
    return true;
  }

  ColorCube toCube(ColorFamily family) {
    return flat ? ColorCube.ofLumaWords(points) : ColorCube.ofWords(family, points);
  }
}
