package dev.softvsp.engine.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A plane of bytes that is produced a row at a time: a view of one output of a stage. Cropping, and
 * reordering or repeating rows, only change the view, and so cost nothing at run time.
 *
 * @param output which of the stage's outputs
 * @param offset the byte of the stage's row at which this line's row starts
 * @param width in bytes
 * @param rows for each row, the stage's row; never modified
 */
public record Line(Stage stage, int output, int offset, int width, int[] rows) {
  /** What {@link #constant()} gives for a line that varies. */
  public static final int VARIES = -1;

  public static Line constant(int value, int width, int height) {
    Stage fill = new Stage.Compute(new Fill(width, new byte[] {(byte) value}));
    return new Line(fill, 0, 0, width, new int[height]);
  }

  /** The one output of a kernel. */
  public static Line computed(Kernel kernel, int width, List<Line> inputs) {
    return new Stage.Compute(kernel, inputs, width).output(0);
  }

  /** Takes each row from one line or the other. */
  public static Line choose(IntPredicate isFirst, Line first, Line second) {
    Line flags = new Stage.Compute(new Fill(1, new byte[] {0, 1})).output(0);
    Line flag = flags.selectRows(first.height(), y -> isFirst.test(y) ? 1 : 0);
    return new Stage.Choice(flag, first, second).output(0);
  }

  static int[] table(int length, IntUnaryOperator entry) {
    int[] table = new int[length];
    Arrays.setAll(table, entry);
    return table;
  }

  public int height() {
    return rows.length;
  }

  /** The value of every byte, or {@link #VARIES}. */
  public int constant() {
    return kernel() instanceof Fill fill && fill.values().length == 1
        ? fill.values()[0] & 0xFF
        : VARIES;
  }

  /** The kernel that computes this line, if one does. */
  public @Nullable Kernel kernel() {
    return stage instanceof Stage.Compute compute ? compute.kernel() : null;
  }

  public Line columns(int first, int count) {
    return new Line(stage, output, offset + first, count, rows);
  }

  /** A line whose row {@code y} is this one's row {@code source(y)}, or the nearest that exists. */
  public Line selectRows(int count, IntUnaryOperator source) {
    int[] selected = table(count, y -> rows[Math.clamp(source.applyAsInt(y), 0, rows.length - 1)]);
    return new Line(stage, output, offset, width, selected);
  }

  /** This line moved up by some rows, repeating the edge. */
  public Line shifted(int rowsUp) {
    return selectRows(height(), y -> y + rowsUp);
  }

  /** As {@link #shifted}, for interlaced video: each row moves within its own field. */
  public Line shiftedInField(int rowsUp) {
    return selectRows(
        height(), y -> Math.clamp(y + 2 * rowsUp, y % 2, y + (height() - 1 - y) / 2 * 2));
  }

  public Line crop(int x, int y, int newWidth, int newHeight) {
    return columns(x, newWidth).selectRows(newHeight, row -> y + row);
  }

  /**
   * Whether both lines take the same rows and columns of one stage, perhaps of different outputs.
   */
  public boolean isSiblingOf(Line other) {
    return stage.equals(other.stage)
        && offset == other.offset
        && width == other.width
        && Arrays.equals(rows, other.rows);
  }

  /** Whether both lines differ at most in their choice of rows. */
  public boolean hasColumnsOf(Line other) {
    return stage.equals(other.stage) && output == other.output && offset == other.offset;
  }

  /**
   * The part of one of the stage's inputs that this line is computed from.
   *
   * @param bytesPerByte how many input bytes the stage reads for each byte that it outputs
   */
  public Line upstream(int input, int bytesPerByte) {
    return stage
        .inputs()
        .get(input)
        .columns(offset * bytesPerByte, width * bytesPerByte)
        .selectRows(height(), y -> rows[y]);
  }
}
