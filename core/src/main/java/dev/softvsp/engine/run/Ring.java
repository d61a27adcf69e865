package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A ring buffer of one stage's latest rows, for one thread. A row is made when first asked for. */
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
  void fill(int y, int at) {
    throw new AssertionError("this ring passes on the rows of others");
  }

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

  /** Reads a line's rows from the ring of its stage. */
  record Reader(Ring ring, int offset, int[] rows) {
    int at(int y) {
      return ring.row(rows[y]) + offset;
    }
  }

  static final class Read extends Ring {
    private final PlaneCopier source;
    private final int width;
    private final byte[] memory;

    Read(Pass pass, Stage.Read stage, Bindings bindings, byte[] memory) {
      super(pass, stage);
      this.source = bindings.source(stage);
      this.width = stage.width(0);
      this.memory = memory;
    }

    PlaneCopier source() {
      return source;
    }

    @Override
    void fill(int y, int at) {
      source.read(y, 0, memory, at, width);
    }
  }

  static final class Strips extends Ring {

    private final PlaneCopier source;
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
      int length = Math.min(pieceBytes, width);
      int firstByte = offset + Math.min(y * pieceBytes, width - length);
      for (int i = 0; i < rows.length; i++) {
        source.read(rows[i], firstByte, memory, at + i * pieceBytes, length);
      }
    }
  }

  static final class Chosen extends Ring {
    private final Reader flag;
    private final Reader ifSet;
    private final Reader otherwise;
    private final byte[] memory;

    Chosen(Pass pass, Stage stage, Reader[] inputs, byte[] memory) {
      super(pass, stage);
      this.flag = inputs[0];
      this.ifSet = inputs[1];
      this.otherwise = inputs[2];
      this.memory = memory;
    }

    boolean isSet(int y) {
      return memory[flag.at(y)] != 0;
    }

    @Override
    int make(int y, int slot) {
      return (isSet(y) ? ifSet : otherwise).at(y);
    }
  }

  static final class Sliced extends Ring {
    private final Reader whole;
    private final int[] starts;

    Sliced(Pass pass, Stage.Slices stage, Reader whole) {
      super(pass, stage);
      this.whole = whole;
      this.starts = stage.starts();
    }

    @Override
    int make(int y, int slot) {
      return whole.at(y) + starts[y];
    }
  }
}
