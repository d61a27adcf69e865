package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.bytes.Mirror;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Reads from the end of the row, and reverses each vector. */
final class VectorMirror implements Streaming {
  private final int width;
  private final byte[] reversed;

  VectorMirror(Mirror twin) {
    width = twin.width();
    int bytes = twin.pixelBytes();
    reversed = Lanes.table(1, i -> STEP - bytes - i + 2 * (i % bytes));
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 1, true);
  }

  @Override
  public void run(Rows rows, int y) {
    Port source = rows.source(0);
    MemorySegment from = source.segment();
    Port target = rows.target(0);
    MemorySegment to = target.segment();
    var order = ByteVector.fromArray(BYTES, reversed, 0);
    for (int x = 0; x < width; x += STEP) {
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
