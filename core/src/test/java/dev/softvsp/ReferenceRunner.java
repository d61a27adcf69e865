package dev.softvsp;

import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Plane;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/** Runs a graph in the plainest way: scalar kernels, and every stage's output held whole. */
final class ReferenceRunner {
  private final Frame input;
  private final Map<Stage, byte[][][]> done = new HashMap<>();

  private ReferenceRunner(Frame input) {
    this.input = input;
  }

  /** The output's bytes, for frames without padding. */
  static byte[] run(Pipeline pipeline, Frame input) {
    ReferenceRunner planes = new ReferenceRunner(input);
    ByteBuffer out = ByteBuffer.allocate((int) pipeline.output().byteSize());
    for (Line line : pipeline.plan().planes()) {
      for (int y = 0; y < line.height(); y++) {
        out.put(planes.row(line, y));
      }
    }
    return out.array();
  }

  private byte[] row(Line line, int y) {
    Stage stage = line.stage();
    byte[][][] rows = done.computeIfAbsent(stage, _ -> new byte[stage.height()][][]);
    int own = line.rows()[y];
    if (rows[own] == null) {
      rows[own] = outputs(stage, own);
    }
    return Arrays.copyOfRange(
        rows[own][line.output()], line.offset(), line.offset() + line.width());
  }

  private byte[][] outputs(Stage stage, int y) {
    List<Line> inputs = stage.inputs();
    return switch (stage) {
      case Stage.Compute compute -> compute(compute, y);
      case Stage.Choice _ ->
          new byte[][] {row(inputs.get(row(inputs.get(0), y)[0] != 0 ? 1 : 2), y)};
      case Stage.Read read -> {
        Frame frame = Objects.requireNonNullElse(read.input().bound(), input);
        Plane plane = frame.planes().get(read.plane());
        yield new byte[][] {
          plane
              .memory()
              .asSlice(plane.offset() + y * plane.stride(), stage.width(0))
              .toArray(ValueLayout.JAVA_BYTE)
        };
      }
      case Stage.Slices slices ->
          new byte[][] {row(inputs.getFirst().columns(slices.starts()[y], stage.width(0)), y)};
      case Stage.Strips strips -> {
        int start =
            Math.clamp(strips.line().width() - strips.pieceBytes(), 0, y * strips.pieceBytes());
        ByteBuffer pieces = ByteBuffer.allocate(stage.width(0));
        for (int i = 0; i < strips.line().height(); i++) {
          pieces.put(Arrays.copyOfRange(row(strips.line(), i), start, start + strips.pieceBytes()));
        }
        yield new byte[][] {pieces.array()};
      }
    };
  }

  private byte[][] compute(Stage.Compute stage, int y) {
    // The slack is noise, so a kernel that depends on it gives a wrong result.
    KernelRows rows = KernelRows.randomFor(stage, new Random(y));
    for (int i = 0; i < rows.in().length; i++) {
      byte[] row = row(stage.inputs().get(i), y);
      System.arraycopy(row, 0, rows.memory(), rows.in()[i], row.length);
    }
    stage.kernel().run(rows, y);
    return IntStream.range(0, stage.outputCount())
        .mapToObj(
            o -> Arrays.copyOfRange(rows.memory(), rows.out()[o], rows.out()[o] + stage.width(o)))
        .toArray(byte[][]::new);
  }
}
