package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.frame.Plane;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The last few rows of one stage, on one thread. A row is made when it is first asked for. */
abstract class Ring {
  private static final int EMPTY = -1;

  private final int base;
  private final int slotBytes;
  private final int[] held;
  private final int mask;

  Ring(Pass pass, Stage stage) {
    int index = pass.indexOf(stage);
    base = pass.base(index);
    slotBytes = Pass.outputOffset(stage, stage.outputCount());
    held = new int[pass.depth(index)];
    mask = held.length - 1;
  }

  /** Makes row {@code y} in the slot that starts at {@code at}. */
  abstract void fill(int y, int at);

  /** Returns where the slot of row {@code y} starts. */
  final int row(int y) {
    int slot = y & mask;
    return held[slot] == y ? base + slot * slotBytes : make(y, slot);
  }

  int make(int y, int slot) {
    int at = base + slot * slotBytes;
    fill(y, at);
    held[slot] = y;
    return at;
  }

  /** Starts a run, forgetting the rows of the one before. */
  void begin() {
    Arrays.fill(held, EMPTY);
  }

  void end() {}

  /** A line, bound to the ring of its stage. */
  record Tap(Ring ring, int offset, int[] rows) {
    int at(int y) {
      return ring.row(rows[y]) + offset;
    }
  }

  static final class Read extends Ring {
    private final Bindings.Source source;
    private final int width;
    private final byte[] memory;

    Read(Pass pass, Stage.Read stage, Bindings bindings, byte[] memory) {
      super(pass, stage);
      this.source = bindings.source(stage);
      this.width = stage.width(0);
      this.memory = memory;
    }

    Plane plane() {
      return source.plane;
    }

    @Override
    void fill(int y, int at) {
      PlaneRows.read(source.plane, y, 0, memory, at, width);
    }
  }

  static final class Strips extends Ring {
    private static final int FETCHED_TOGETHER = 64;

    private final Bindings.Source source;
    private final int[] rows;
    private final int offset;
    private final int width;
    private final int pieceBytes;
    private final byte[] memory;

    Strips(Pass pass, Stage.Strips stage, Bindings bindings, byte[] memory) {
      super(pass, stage);
      Line line = stage.line();
      if (line.stage() instanceof Stage.Read read) {
        source = bindings.source(read);
        rows = line.rows();
        offset = line.offset();
      } else {
        source = bindings.store(line);
        rows = IntStream.range(0, line.height()).toArray();
        offset = 0;
      }
      this.width = line.width();
      this.pieceBytes = stage.pieceBytes();
      this.memory = memory;
    }

    @Override
    void fill(int y, int at) {
      Plane plane = source.plane;
      int length = Math.min(pieceBytes, width - y * pieceBytes);
      int firstByte = offset + y * pieceBytes;
      for (int first = 0; first < rows.length; first += FETCHED_TOGETHER) {
        int end = Math.min(rows.length, first + FETCHED_TOGETHER);
        // Each piece lies on its own page. Bare loads let those misses overlap, as copies do not.
        byte fetched = 0;
        for (int i = first; i < end; i++) {
          fetched ^= PlaneRows.touch(plane, rows[i], firstByte, length);
        }
        memory[at + first * pieceBytes] = fetched;
        for (int i = first; i < end; i++) {
          PlaneRows.read(plane, rows[i], firstByte, memory, at + i * pieceBytes, length);
        }
      }
    }
  }

  static final class Chosen extends Ring {
    private final Tap flag;
    private final Tap ifSet;
    private final Tap otherwise;
    private final byte[] memory;

    Chosen(Pass pass, Stage stage, Tap[] inputs, byte[] memory) {
      super(pass, stage);
      this.flag = inputs[0];
      this.ifSet = inputs[1];
      this.otherwise = inputs[2];
      this.memory = memory;
    }

    @Override
    int make(int y, int slot) {
      return (memory[flag.at(y)] != 0 ? ifSet : otherwise).at(y);
    }

    @Override
    void fill(int y, int at) {
      throw new AssertionError("a choice holds no rows");
    }
  }
}
