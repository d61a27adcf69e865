package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** The steps of {@link VectorSplit4}, backwards. */
record VectorMerge4(int width) implements InPlaceVectorKernel {
  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 0, true);
  }

  @Override
  public void run(KernelRows rows, int y) {
    RowPointer target = rows.target(0);
    MemorySegment to = target.segment();
    byte[] memory = rows.memory();
    int[] in = rows.in();
    var order = ByteVector.fromArray(BYTES, Lanes.QUARTERS, 0);
    for (int x = 0; x < width; x += STEP) {
      // Byte k of a lane holds one channel of that lane's pixel in vector k.
      var a = order.selectFrom(ByteVector.fromArray(BYTES, memory, in[0] + x)).reinterpretAsInts();
      var b = order.selectFrom(ByteVector.fromArray(BYTES, memory, in[1] + x)).reinterpretAsInts();
      var c = order.selectFrom(ByteVector.fromArray(BYTES, memory, in[2] + x)).reinterpretAsInts();
      var d = order.selectFrom(ByteVector.fromArray(BYTES, memory, in[3] + x)).reinterpretAsInts();
      // Transpose the bytes within each lane: first by 16-bit halves, then singly, giving pixels.
      var lowAc = a.and(0xFFFF).or(c.lanewise(LSHL, 16)).reinterpretAsShorts();
      var lowBd = b.and(0xFFFF).or(d.lanewise(LSHL, 16)).reinterpretAsShorts();
      var highAc = a.lanewise(LSHR, 16).or(c.and(0xFFFF0000)).reinterpretAsShorts();
      var highBd = b.lanewise(LSHR, 16).or(d.and(0xFFFF0000)).reinterpretAsShorts();
      var p0 = lowAc.and(LOW).or(lowBd.lanewise(LSHL, 8)).reinterpretAsBytes();
      var p1 = lowAc.lanewise(LSHR, 8).or(lowBd.and(HIGH)).reinterpretAsBytes();
      var p2 = highAc.and(LOW).or(highBd.lanewise(LSHL, 8)).reinterpretAsBytes();
      var p3 = highAc.lanewise(LSHR, 8).or(highBd.and(HIGH)).reinterpretAsBytes();
      int at = 4 * x;
      if (to == null) {
        p0.intoArray(target.array(), (int) target.at() + at);
        p1.intoArray(target.array(), (int) target.at() + at + STEP);
        p2.intoArray(target.array(), (int) target.at() + at + 2 * STEP);
        p3.intoArray(target.array(), (int) target.at() + at + 3 * STEP);
      } else {
        p0.intoMemorySegment(to, target.at() + at, ORDER);
        p1.intoMemorySegment(to, target.at() + at + STEP, ORDER);
        p2.intoMemorySegment(to, target.at() + at + 2L * STEP, ORDER);
        p3.intoMemorySegment(to, target.at() + at + 3L * STEP, ORDER);
      }
    }
  }
}
