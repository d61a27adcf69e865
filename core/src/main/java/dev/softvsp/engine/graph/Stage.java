package dev.softvsp.engine.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the graph, which produces rows. All its inputs and outputs have the same height. */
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
    private final FrameInput input;
    private final int plane;

    public Read(FrameInput input, int plane) {
      super(
          List.of(),
          input.layout().format().rows(plane, input.layout().height()),
          input.layout().format().rowBytes(plane, input.layout().width()));
      this.input = input;
      this.plane = plane;
    }

    public FrameInput input() {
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

  /** Passes on a part of each row of a line, uncopied. */
  public static final class Slices extends Stage {
    private final int[] starts;

    /** Row {@code y} is the bytes from {@code starts[y]} on. */
    public Slices(Line line, int[] starts, int width) {
      super(List.of(line), line.height(), width);
      this.starts = starts;
    }

    public int[] starts() {
      return starts;
    }
  }

  /**
   * Cuts a line into vertical strips, for a transposition. Output row {@code y} is strip {@code y}:
   * {@code pieceBytes} from each of the line's rows, one after another. The last strip ends at the
   * line's right edge, so it may overlap the one before.
   */
  public static final class Strips extends Stage {
    private final Line line;
    private final Barrier barrier;
    private final int pieceBytes;

    /** The line must come straight from a frame, or be one of the barrier's. */
    public Strips(Line line, Barrier barrier, int pieceBytes, int width) {
      super(List.of(), Math.ceilDiv(line.width(), pieceBytes), width);
      this.line = line;
      this.barrier = barrier;
      this.pieceBytes = pieceBytes;
    }

    public Line line() {
      return line;
    }

    /** The barrier that stores the line, or null if the line is read straight from a frame. */
    public @Nullable Barrier barrier() {
      return line.stage() instanceof Read ? null : barrier;
    }

    public int pieceBytes() {
      return pieceBytes;
    }
  }
}
