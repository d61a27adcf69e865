package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.bytes.Repack;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import dev.softvsp.engine.graph.Writing;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** One shuffle moves as many pixels as a vector has 32-bit lanes. */
final class VectorRepack implements Streaming {
  private static final int PIXELS = INTS.length();

  private final Repack twin;

  /** A vector each: the sources, the bits that are kept of them, and the constants. */
  private final byte[] tables;

  VectorRepack(Repack twin) {
    this.twin = twin;
    tables =
        Lanes.table(
            3,
            i -> {
              int pixel = i % STEP / twin.outBytes();
              int part = i % STEP % twin.outBytes();
              return switch (i / STEP) {
                case 0 -> (pixel * twin.inBytes() + Math.max(0, twin.sourceOf(part))) % STEP;
                case 1 -> twin.kept() >>> (Byte.SIZE * part);
                default -> twin.constants() >>> (Byte.SIZE * part);
              };
            });
  }

  @Override
  public InPlace inPlace() {
    return new InPlace(
        1,
        twin.outBytes() == Integer.BYTES
            ? Writing.inSteps(twin.pixels(), PIXELS)
            : Writing.OVERSHOOTING);
  }

  @Override
  public void run(Rows rows, int y) {
    Port source = rows.source(0);
    MemorySegment from = source.segment();
    Port target = rows.target(0);
    MemorySegment to = target.segment();
    var order = ByteVector.fromArray(BYTES, tables, 0);
    var kept = ByteVector.fromArray(BYTES, tables, STEP);
    var constants = ByteVector.fromArray(BYTES, tables, 2 * STEP);
    int inStep = PIXELS * twin.inBytes();
    int outStep = PIXELS * twin.outBytes();
    int steps = Math.ceilDiv(twin.pixels(), PIXELS);
    for (int step = 0; step < steps; step++) {
      int in = step * inStep;
      int x = step * outStep;
      ByteVector pixels;
      if (from == null) {
        pixels = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + in);
      } else {
        pixels = ByteVector.fromMemorySegment(BYTES, from, source.at() + in, ORDER);
      }
      var moved = order.selectFrom(pixels).and(kept).or(constants);
      if (to == null) {
        moved.intoArray(target.array(), (int) target.at() + x);
      } else {
        moved.intoMemorySegment(to, target.at() + x, ORDER);
      }
    }
  }
}
