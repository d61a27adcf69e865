package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.bytes.TableLookup;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import jdk.incubator.vector.ByteVector;

/**
 * Looks bytes up with two-vector shuffles. Each sweep along the row takes two vectors of the table,
 * and sets the outputs whose index lies in them.
 */
record X86Lookup(TableLookup plain) implements Kernel {
  private static final int PAIR = 2 * STEP;

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    byte[] table = plain.table();
    int in = rows.in()[0];
    int out = rows.out()[0];
    for (int start = 0; start < table.length; start += PAIR) {
      var lower = ByteVector.fromArray(BYTES, table, start);
      var upper = ByteVector.fromArray(BYTES, table, start + STEP);
      for (int x = 0; x < plain.width(); x += STEP) {
        var index = ByteVector.fromArray(BYTES, memory, in + x);
        ByteVector.fromArray(BYTES, memory, out + x)
            .blend(index.selectFrom(lower, upper), index.and((byte) -PAIR).eq((byte) start))
            .intoArray(memory, out + x);
      }
    }
  }
}
