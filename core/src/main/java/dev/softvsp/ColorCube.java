package dev.softvsp;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.table.CubeTable;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.ops.CubeInterpolation;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * Grades colours through a 3D look-up table (3D LUT), as the R-Car VSP's cubic look-up unit (CLU)
 * does. Interpolation is trilinear unless {@link #withInterpolation} says otherwise. Immutable.
 */
public final class ColorCube {
  private static final int LARGEST_SIZE = 256;
  private static final float LARGEST_VALUE = 1e9f;

  private final ColorFamily family;
  private final CubeTable lattice;
  private final boolean lumaOnly;
  private final CubeInterpolation interpolation;

  private ColorCube(ColorFamily family, CubeTable lattice, boolean lumaOnly) {
    this(family, lattice, lumaOnly, CubeInterpolation.TRILINEAR);
  }

  private ColorCube(
      ColorFamily family, CubeTable lattice, boolean lumaOnly, CubeInterpolation interpolation) {
    this.interpolation = Objects.requireNonNull(interpolation, "interpolation");
    this.family = Objects.requireNonNull(family, "family");
    this.lattice = lattice;
    this.lumaOnly = lumaOnly;
  }

  /**
   * Takes an RGB table as a {@code .cube} file has it.
   *
   * @param size the points along each axis, 2 to 256
   * @param rgb three values for each point, with red varying fastest. 0 is black and 1 is white;
   *     values beyond them are clamped after interpolation.
   */
  public static ColorCube of(int size, float[] rgb) {
    if (size < 2 || size > LARGEST_SIZE) {
      throw new IllegalArgumentException("the cube's size is " + size + "; it must be 2 to 256");
    }
    requireLength("a cube of size " + size, 3 * size * size * size, rgb.length);
    for (float value : rgb) {
      if (Float.isNaN(value) || Math.abs(value) > LARGEST_VALUE) {
        throw new IllegalArgumentException(
            "the cube holds " + value + "; values must be within a billion of 0");
      }
    }
    return new ColorCube(ColorFamily.RGB, CubeTable.of(size, rgb), false);
  }

  /**
   * Takes the hardware's table, and follows its arithmetic exactly.
   *
   * @param words 17 x 17 x 17, laid out as for {@link LookupTable#ofWords}; the first channel
   *     varies fastest
   */
  public static ColorCube ofWords(ColorFamily family, int[] words) {
    int size = CubeTable.HARDWARE_SIZE;
    requireLength("the hardware's cube", size * size * size, words.length);
    return new ColorCube(family, CubeTable.ofWords(i -> words[i]), false);
  }

  /**
   * Takes the hardware's two-dimensional table of 17 x 17 words. Cr, varying fastest, and Y choose
   * a new Y from bits 15 to 8, and chroma passes through. The hardware's word layout is not public,
   * so this one is assumed.
   */
  public static ColorCube ofLumaWords(int[] words) {
    int points = CubeTable.HARDWARE_SIZE * CubeTable.HARDWARE_SIZE;
    requireLength("the hardware's two-dimensional table", points, words.length);
    return new ColorCube(ColorFamily.YCBCR, CubeTable.ofWords(i -> words[i % points]), true);
  }

  private static void requireLength(String table, int expected, int actual) {
    if (actual != expected) {
      throw new IllegalArgumentException(
          table + " has " + expected + " entries, but got " + actual);
    }
  }

  /**
   * Returns this cube with a shaper (a 1D curve) before each axis, in place of any that it had. A
   * curve takes 0 to 1 and gives a place on the axis, which is clamped to 0 to 1.
   */
  public ColorCube withShaper(
      DoubleUnaryOperator first, DoubleUnaryOperator second, DoubleUnaryOperator third) {
    return new ColorCube(
        family, lattice.shaped(List.of(first, second, third)), lumaOnly, interpolation);
  }

  /** Returns this cube with another interpolation between its points. */
  public ColorCube withInterpolation(CubeInterpolation newInterpolation) {
    return new ColorCube(family, lattice, lumaOnly, newInterpolation);
  }

  ColorFamily family() {
    return family;
  }

  Picture applyTo(Picture picture) {
    List<Line> colors = picture.colors();
    List<Line> graded = lattice.apply(colors, interpolation);
    return picture.withColors(
        family, lumaOnly ? List.of(colors.get(0), graded.get(1), colors.get(2)) : graded);
  }
}
