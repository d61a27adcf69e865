package dev.softvsp.io.table;

import dev.softvsp.ColorCube;
import dev.softvsp.LookupTable;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.NumberedLines;
import dev.softvsp.io.file.TextInput;
import dev.softvsp.ops.CubeInterpolation;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * A {@code .cube} file: a 1D LUT for each of red, green and blue, a 3D LUT, or the first followed
 * by the second.
 */
public final class CubeFile {
  private static final int SNIFFED_BYTES = 8192;
  private static final int MAX_LINE_CHARACTERS = 1 << 20;
  private static final int FIRST_ROWS = 4096;

  private final CubeHeader header;
  private float[] values = new float[0];
  private int rows;

  private CubeFile(CubeHeader header) {
    this.header = header;
  }

  /** Returns whether an input's start states a table's size, without consuming it. */
  public static boolean isNext(ByteInput input) throws IOException {
    String start = TextInput.peek(input, SNIFFED_BYTES);
    return start.contains(CubeHeader.CURVE_SIZE) || start.contains(CubeHeader.LATTICE_SIZE);
  }

  /** Reads a whole file, and returns the step that applies it. */
  public static BiFunction<PipelineBuilder, CubeInterpolation, PipelineBuilder> read(
      ByteInput input, Consumer<String> notices) throws IOException {
    NumberedLines text = new NumberedLines(TextInput.characters(input), MAX_LINE_CHARACTERS);
    CubeFile cube = new CubeFile(new CubeHeader(text, notices));
    for (CubeLine line = CubeLine.next(text); line != null; line = CubeLine.next(text)) {
      if (line.isRow()) {
        cube.add(line, text);
      } else {
        cube.header.read(line, cube.rows > 0);
      }
    }
    return cube.finish(text);
  }

  /** Memory grows with the rows that are there, not with the size that is claimed. */
  private void add(CubeLine line, NumberedLines text) throws IOException {
    int wanted = header.rows();
    if (rows == wanted) {
      throw text.fault(
          wanted == 0
              ? "LUT_1D_SIZE or LUT_3D_SIZE must come before the rows"
              : "a row too many; the size calls for " + wanted);
    }
    if (3 * rows == values.length) {
      values = Arrays.copyOf(values, 3 * Math.min(wanted, Math.max(FIRST_ROWS, 4 * rows)));
    }
    int index = 3 * rows++;
    for (double value : line.row()) {
      values[index++] = (float) value;
    }
  }

  private BiFunction<PipelineBuilder, CubeInterpolation, PipelineBuilder> finish(NumberedLines text)
      throws IOException {
    if (header.rows() == 0) {
      throw text.fault("the file ends with no LUT_1D_SIZE or LUT_3D_SIZE");
    }
    if (rows < header.rows()) {
      throw text.fault(
          "the file ends after " + rows + " of the " + header.rows() + " rows its size calls for");
    }
    header.finish();
    if (header.latticeSize() == 0) {
      LookupTable table = LookupTable.of(ColorFamily.RGB, levels(0), levels(1), levels(2));
      return (picture, _) -> picture.lookup(table);
    }
    ColorCube lattice = lattice();
    return (picture, interpolation) -> picture.lookup(lattice.withInterpolation(interpolation));
  }

  private ColorCube lattice() {
    int start = 3 * header.curveSize();
    float[] points = start == 0 ? values : Arrays.copyOfRange(values, start, values.length);
    return ColorCube.of(header.latticeSize(), points).withShaper(shaper(0), shaper(1), shaper(2));
  }

  private IntUnaryOperator levels(int channel) {
    return level -> Math.clamp(Math.round(255 * curve(channel, level / 255.0)), 0, 255);
  }

  private DoubleUnaryOperator shaper(int channel) {
    return input -> header.latticeDomain().position(channel, curve(channel, input));
  }

  /** Interpolates in the 1D table, if there is one. The result is not clamped. */
  private double curve(int channel, double input) {
    int size = header.curveSize();
    if (size == 0) {
      return input;
    }
    double position = header.curveDomain().position(channel, input) * (size - 1);
    int row = Math.min((int) position, size - 2);
    double below = values[3 * row + channel];
    return below + (position - row) * (values[3 * row + 3 + channel] - below);
  }
}
