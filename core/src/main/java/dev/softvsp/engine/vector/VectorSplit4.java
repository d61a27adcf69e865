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

/** Transposes four vectors' bytes within 32-bit lanes, and then shuffles each channel once. */
record VectorSplit4(int width) implements InPlaceVectorKernel {
  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 1, false);
  }

  @Override
  public void run(KernelRows rows, int y) {
    RowPointer source = rows.source(0);
    MemorySegment from = source.segment();
    byte[] memory = rows.memory();
    int[] out = rows.out();
    var order = ByteVector.fromArray(BYTES, Lanes.FROM_QUARTERS, 0);
    for (int x = 0; x < width; x += STEP) {
      int at = 4 * x;
      ByteVector p0;
      ByteVector p1;
      ByteVector p2;
      ByteVector p3;
      if (from == null) {
        p0 = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at);
        p1 = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at + STEP);
        p2 = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at + 2 * STEP);
        p3 = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at + 3 * STEP);
      } else {
        p0 = ByteVector.fromMemorySegment(BYTES, from, source.at() + at, ORDER);
        p1 = ByteVector.fromMemorySegment(BYTES, from, source.at() + at + STEP, ORDER);
        p2 = ByteVector.fromMemorySegment(BYTES, from, source.at() + at + 2L * STEP, ORDER);
        p3 = ByteVector.fromMemorySegment(BYTES, from, source.at() + at + 3L * STEP, ORDER);
      }
      var a = p0.reinterpretAsInts();
      var b = p1.reinterpretAsInts();
      var c = p2.reinterpretAsInts();
      var d = p3.reinterpretAsInts();
      // Byte k of a lane comes to hold one channel of that lane's pixel in vector k.
      var lowAc = a.and(0xFFFF).or(c.lanewise(LSHL, 16)).reinterpretAsShorts();
      var lowBd = b.and(0xFFFF).or(d.lanewise(LSHL, 16)).reinterpretAsShorts();
      var highAc = a.lanewise(LSHR, 16).or(c.and(0xFFFF0000)).reinterpretAsShorts();
      var highBd = b.lanewise(LSHR, 16).or(d.and(0xFFFF0000)).reinterpretAsShorts();
      var first = lowAc.and(LOW).or(lowBd.lanewise(LSHL, 8)).reinterpretAsBytes();
      var second = lowAc.lanewise(LSHR, 8).or(lowBd.and(HIGH)).reinterpretAsBytes();
      var third = highAc.and(LOW).or(highBd.lanewise(LSHL, 8)).reinterpretAsBytes();
      var fourth = highAc.lanewise(LSHR, 8).or(highBd.and(HIGH)).reinterpretAsBytes();
      order.selectFrom(first).intoArray(memory, out[0] + x);
      order.selectFrom(second).intoArray(memory, out[1] + x);
      order.selectFrom(third).intoArray(memory, out[2] + x);
      order.selectFrom(fourth).intoArray(memory, out[3] + x);
    }
  }
}
