package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.bytes.Mirror;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import dev.softvsp.engine.graph.Writing;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Reads from the end of the row, and reverses each vector. */
final class VectorMirror implements Streaming {
  private final int width;

  /** The bytes of the whole pixels in a vector. */
  private final int step;

  private final byte[] reversed;

  VectorMirror(Mirror twin) {
    width = twin.width();
    int bytes = twin.pixelBytes();
    step = STEP - STEP % bytes;
    reversed = Lanes.table(1, i -> (STEP - bytes - i + 2 * (i % bytes)) & (STEP - 1));
  }

  @Override
  public InPlace inPlace() {
    return new InPlace(1, step == STEP ? Writing.inSteps(width, STEP) : Writing.OVERSHOOTING);
  }

  @Override
  public void run(Rows rows, int y) {
    Port source = rows.source(0);
    MemorySegment from = source.segment();
    Port target = rows.target(0);
    MemorySegment to = target.segment();
    var order = ByteVector.fromArray(BYTES, reversed, 0);
    int steps = Math.ceilDiv(width, step);
    for (int done = 0; done < steps; done++) {
      int x = done * step;
      int at = width - STEP - x;
      ByteVector pixels;
      if (from == null) {
        pixels = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at);
      } else {
        pixels = ByteVector.fromMemorySegment(BYTES, from, source.at() + at, ORDER);
      }
      var mirrored = order.selectFrom(pixels);
      if (to == null) {
        mirrored.intoArray(target.array(), (int) target.at() + x);
      } else {
        mirrored.intoMemorySegment(to, target.at() + x, ORDER);
      }
    }
  }
}
