package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.Arrays;

/** The last few rows of one stage, on one thread. A row is made when it is first asked for. */
abstract class Ring {
  private static final int EMPTY = -1;

  private final int base;
  private final int slotBytes;
  private final int[] held;

  Ring(Pass pass, Stage stage) {
    int index = pass.indexOf(stage);
    base = pass.base(index);
    slotBytes = Pass.outputOffset(stage, stage.outputCount());
    held = new int[pass.depth(index)];
  }

  /** Makes row {@code y} in the slot that starts at {@code at}. */
  abstract void fill(int y, int at);

  /** Returns where the slot of row {@code y} starts. */
  int row(int y) {
    int slot = y & (held.length - 1);
    int at = base + slot * slotBytes;
    if (held[slot] != y) {
      fill(y, at);
      held[slot] = y;
    }
    return at;
  }

  final void clear() {
    Arrays.fill(held, EMPTY);
  }

  /** A line, bound to the ring of its stage. */
  record Tap(Ring ring, int offset, int[] rows) {
    int at(int y) {
      return ring.row(rows[y]) + offset;
    }
  }

  static final class Computed extends Ring {
    private final Twins twins;
    private final Tap[] inputs;
    private final int[] outputOffsets;
    private final Rows rows;

    Computed(Pass pass, Stage stage, Twins twins, Tap[] inputs, Rows rows) {
      super(pass, stage);
      this.twins = twins;
      this.inputs = inputs;
      this.rows = rows;
      outputOffsets = new int[stage.outputCount()];
      Arrays.setAll(outputOffsets, output -> Pass.outputOffset(stage, output));
    }

    @Override
    void fill(int y, int at) {
      for (int i = 0; i < inputs.length; i++) {
        rows.in()[i] = inputs[i].at(y);
      }
      for (int o = 0; o < outputOffsets.length; o++) {
        rows.out()[o] = at + outputOffsets[o];
      }
      twins.active().run(rows, y);
    }
  }

  static final class Read extends Ring {
    private final Stage.Read stage;
    private final int input;
    private final Bindings bindings;
    private final byte[] memory;

    Read(Pass pass, Stage.Read stage, Bindings bindings, byte[] memory) {
      super(pass, stage);
      this.stage = stage;
      this.input = bindings.indexOf(stage.input());
      this.bindings = bindings;
      this.memory = memory;
    }

    @Override
    void fill(int y, int at) {
      PlaneRows.read(bindings.plane(input, stage.plane()), y, memory, at, stage.width(0));
    }
  }

  static final class Recalled extends Ring {
    private final byte[][] stored;
    private final int pieceBytes;
    private final byte[] memory;

    Recalled(Pass pass, Stage.Recall stage, Bindings bindings, byte[] memory) {
      super(pass, stage);
      this.stored = bindings.store(stage.barrier())[stage.line()];
      this.pieceBytes = stage.pieceBytes();
      this.memory = memory;
    }

    @Override
    void fill(int y, int at) {
      for (int piece = 0; piece < stored.length; piece++) {
        System.arraycopy(
            stored[piece], y * pieceBytes, memory, at + piece * pieceBytes, pieceBytes);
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
    int row(int y) {
      return (memory[flag.at(y)] != 0 ? ifSet : otherwise).at(y);
    }

    @Override
    void fill(int y, int at) {
      throw new AssertionError("a choice holds no rows");
    }
  }
}
