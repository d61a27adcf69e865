package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHUFFLED;
import static dev.softvsp.engine.vector.Lanes.SHUFFLED_INTS;

import dev.softvsp.engine.bytes.Repack;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.WriteMode;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;

/**
 * One shuffle moves as many pixels as a vector has 32-bit lanes. Each pair of pixel sizes has a
 * loop, because the JIT drops bounds checks only where the strides are constants.
 */
final class VectorRepack implements InPlaceVectorKernel {
  private static final int PIXELS = SHUFFLED_INTS.length();

  private final int pixels;
  private final int inBytes;
  private final int outBytes;
  private final ByteMoves moves;

  VectorRepack(Repack plain) {
    pixels = plain.pixels();
    inBytes = plain.inBytes();
    outBytes = plain.outBytes();
    moves = ByteMoves.of(plain);
  }

  @Override
  public InPlace inPlace() {
    return new InPlace(
        1,
        outBytes == 4 ? WriteMode.inSteps(pixels, PIXELS) : WriteMode.OVERSHOOTING,
        inBytes == 4 && outBytes == 3,
        outBytes == 4);
  }

  @Override
  public void run(KernelRows rows, int y) {

    RowPointer source = rows.source(0);
    RowPointer target = rows.target(0);
    if (inBytes == 1) {
      repeat(source, target);
    } else if (inBytes == 3 && outBytes == 3) {
      reorderThrees(source, target);
    } else if (inBytes == 3) {
      widen(source, target);
    } else if (outBytes == 3) {
      narrow(source, target);
    } else {
      reorder(source, target);
    }
  }

  private void reorder(RowPointer source, RowPointer target) {
    MemorySegment from = source.segment();

    MemorySegment to = target.segment();
    int[] toInts = target.ints();
    var order = ByteVector.fromArray(SHUFFLED, moves.sources(), 0);
    var kept = ByteVector.fromArray(SHUFFLED, moves.kept(), 0);
    var constants = ByteVector.fromArray(SHUFFLED, moves.constants(), 0);
    for (int x = 0; x < pixels; x += PIXELS) {
      int in = 4 * x;
      int out = 4 * x;
      ByteVector loaded;
      if (from != null) {
        loaded = ByteVector.fromMemorySegment(SHUFFLED, from, source.at() + in, ORDER);

      } else {
        loaded = ByteVector.fromArray(SHUFFLED, source.array(), (int) source.at() + in);
      }
      var moved = order.selectFrom(loaded).and(kept).or(constants);
      if (to != null) {
        moved.intoMemorySegment(to, target.at() + out, ORDER);
      } else if (toInts != null) {
        moved.reinterpretAsInts().intoArray(toInts, target.firstInt() + x);
      } else {
        moved.intoArray(target.array(), (int) target.at() + out);
      }
    }
  }

  private void widen(RowPointer source, RowPointer target) {
    MemorySegment from = source.segment();
    MemorySegment to = target.segment();
    int[] toInts = target.ints();
    var order = ByteVector.fromArray(SHUFFLED, moves.sources(), 0);
    var kept = ByteVector.fromArray(SHUFFLED, moves.kept(), 0);
    var constants = ByteVector.fromArray(SHUFFLED, moves.constants(), 0);
    for (int x = 0; x < pixels; x += PIXELS) {
      int in = 3 * x;
      int out = 4 * x;
      ByteVector loaded;
      if (from != null) {
        loaded = ByteVector.fromMemorySegment(SHUFFLED, from, source.at() + in, ORDER);
      } else {
        loaded = ByteVector.fromArray(SHUFFLED, source.array(), (int) source.at() + in);
      }
      var moved = order.selectFrom(loaded).and(kept).or(constants);
      if (to != null) {
        moved.intoMemorySegment(to, target.at() + out, ORDER);
      } else if (toInts != null) {
        moved.reinterpretAsInts().intoArray(toInts, target.firstInt() + x);
      } else {
        moved.intoArray(target.array(), (int) target.at() + out);
      }
    }
  }

  private void narrow(RowPointer source, RowPointer target) {
    MemorySegment from = source.segment();
    int[] fromInts = source.ints();
    MemorySegment to = target.segment();
    var order = ByteVector.fromArray(SHUFFLED, moves.sources(), 0);
    for (int x = 0; x < pixels; x += PIXELS) {
      int in = 4 * x;
      int out = 3 * x;
      ByteVector loaded;
      if (from != null) {
        loaded = ByteVector.fromMemorySegment(SHUFFLED, from, source.at() + in, ORDER);
      } else if (fromInts != null) {
        loaded =
            IntVector.fromArray(SHUFFLED_INTS, fromInts, source.firstInt() + x)
                .reinterpretAsBytes();
      } else {
        loaded = ByteVector.fromArray(SHUFFLED, source.array(), (int) source.at() + in);
      }
      var moved = order.selectFrom(loaded);
      if (to != null) {
        moved.intoMemorySegment(to, target.at() + out, ORDER);
      } else {
        moved.intoArray(target.array(), (int) target.at() + out);
      }
    }
  }

  private void reorderThrees(RowPointer source, RowPointer target) {
    MemorySegment from = source.segment();
    MemorySegment to = target.segment();
    var order = ByteVector.fromArray(SHUFFLED, moves.sources(), 0);
    for (int x = 0; x < pixels; x += PIXELS) {
      int in = 3 * x;
      int out = 3 * x;
      ByteVector loaded;
      if (from != null) {
        loaded = ByteVector.fromMemorySegment(SHUFFLED, from, source.at() + in, ORDER);
      } else {
        loaded = ByteVector.fromArray(SHUFFLED, source.array(), (int) source.at() + in);
      }
      var moved = order.selectFrom(loaded);
      if (to != null) {
        moved.intoMemorySegment(to, target.at() + out, ORDER);
      } else {
        moved.intoArray(target.array(), (int) target.at() + out);
      }
    }
  }

  private void repeat(RowPointer source, RowPointer target) {
    MemorySegment from = source.segment();
    MemorySegment to = target.segment();
    int[] toInts = target.ints();
    var order = ByteVector.fromArray(SHUFFLED, moves.sources(), 0);
    var kept = ByteVector.fromArray(SHUFFLED, moves.kept(), 0);
    var constants = ByteVector.fromArray(SHUFFLED, moves.constants(), 0);
    for (int x = 0; x < pixels; x += PIXELS) {
      int in = x;
      int out = 4 * x;
      ByteVector loaded;
      if (from != null) {
        loaded = ByteVector.fromMemorySegment(SHUFFLED, from, source.at() + in, ORDER);
      } else {
        loaded = ByteVector.fromArray(SHUFFLED, source.array(), (int) source.at() + in);
      }
      var moved = order.selectFrom(loaded).and(kept).or(constants);
      if (to != null) {
        moved.intoMemorySegment(to, target.at() + out, ORDER);
      } else if (toInts != null) {
        moved.reinterpretAsInts().intoArray(toInts, target.firstInt() + x);
      } else {
        moved.intoArray(target.array(), (int) target.at() + out);
      }
    }
  }
}
