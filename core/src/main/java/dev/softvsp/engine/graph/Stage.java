package dev.softvsp.engine.graph;

import java.util.ArrayList;
import java.util.List;

/** A source of rows. All inputs and outputs of a stage have the same height. */
public abstract sealed class Stage {
  private final List<Line> inputs;
  private final int height;
  private final int[] widths;

  private Stage(List<Line> inputs, int height, int... widths) {
    this.inputs = List.copyOf(inputs);
    this.height = height;
    this.widths = widths;
  }

  public final List<Line> inputs() {
    return inputs;
  }

  public final int height() {
    return height;
  }

  public final int outputCount() {
    return widths.length;
  }

  /** The bytes in a row of an output. */
  public final int width(int output) {
    return widths[output];
  }

  public final Line output(int output) {
    return new Line(this, output, 0, widths[output], Line.table(height, y -> y));
  }

  public final List<Line> outputs() {
    List<Line> lines = new ArrayList<>();
    for (int output = 0; output < widths.length; output++) {
      lines.add(output(output));
    }
    return List.copyOf(lines);
  }

  /** Runs a kernel. */
  public static final class Compute extends Stage {
    private final Kernel kernel;

    public Compute(Kernel kernel, List<Line> inputs, int... widths) {
      super(inputs, inputs.getFirst().height(), widths);
      this.kernel = kernel;
    }

    Compute(Fill fill) {
      super(List.of(), fill.values().length, fill.width());
      this.kernel = fill;
    }

    public Kernel kernel() {
      return kernel;
    }
  }

  /** Copies rows from a plane of a frame. */
  public static final class Read extends Stage {
    private final Input input;
    private final int plane;

    public Read(Input input, int plane) {
      super(
          List.of(),
          input.layout().format().rows(plane, input.layout().height()),
          input.layout().format().rowBytes(plane, input.layout().width()));
      this.input = input;
      this.plane = plane;
    }

    public Input input() {
      return input;
    }

    public int plane() {
      return plane;
    }
  }

  /** Passes on a row of one line or another, uncopied. The row not chosen is never computed. */
  public static final class Choice extends Stage {
    /** Takes {@code ifSet} where the first byte of {@code flag}'s row is not 0. */
    public Choice(Line flag, Line ifSet, Line otherwise) {
      super(List.of(flag, ifSet, otherwise), flag.height(), ifSet.width());
    }
  }

  /** Reads across a stored line: its row {@code y} is piece {@code y} of each stored row. */
  public static final class Recall extends Stage {
    private final Barrier barrier;
    private final int line;
    private final int pieceBytes;

    public Recall(Barrier barrier, int line, int pieceBytes) {
      super(
          List.of(),
          barrier.lines().get(line).width() / pieceBytes,
          barrier.lines().get(line).height() * pieceBytes);
      this.barrier = barrier;
      this.line = line;
      this.pieceBytes = pieceBytes;
    }

    public Barrier barrier() {
      return barrier;
    }

    public int line() {
      return line;
    }

    public int pieceBytes() {
      return pieceBytes;
    }
  }
}
