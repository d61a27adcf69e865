package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;

/** Splits and merges, each output being selected from pairs of vectors. */
final class VectorInterleaving {
  // Three vectors take two selections: from the first two, then from that and the third.
  private static final byte[] SPLIT3_FIRST = Lanes.table(3, i -> source3(i) % (2 * STEP));
  private static final byte[] SPLIT3_THEN =
      Lanes.table(3, i -> source3(i) < 2 * STEP ? i % STEP : source3(i) - STEP);
  private static final byte[] MERGE3_FIRST = Lanes.table(3, i -> i / 3 + i % 3 % 2 * STEP);
  private static final byte[] MERGE3_THEN =
      Lanes.table(3, i -> i % 3 == 2 ? STEP + i / 3 : i % STEP);

  private VectorInterleaving() {}

  private static int source3(int i) {
    return 3 * (i % STEP) + i / STEP;
  }

  static void split3(Rows rows, int width) {
    byte[] memory = rows.memory();
    int in = rows.in()[0];
    for (int part = 0; part < 3; part++) {
      int out = rows.out()[part];
      var first = ByteVector.fromArray(BYTES, SPLIT3_FIRST, part * STEP);
      var then = ByteVector.fromArray(BYTES, SPLIT3_THEN, part * STEP);
      for (int x = 0; x < width; x += STEP) {
        var a = ByteVector.fromArray(BYTES, memory, in + 3 * x);
        var b = ByteVector.fromArray(BYTES, memory, in + 3 * x + STEP);
        var c = ByteVector.fromArray(BYTES, memory, in + 3 * x + 2 * STEP);
        then.selectFrom(first.selectFrom(a, b), c).intoArray(memory, out + x);
      }
    }
  }

  static void split4(Rows rows, int width) {
    int[] out = rows.out();
    split4(rows.memory(), Lanes.UNZIP, rows.in()[0], out[0], out[1], out[2], out[3], width);
  }

  static void split4(
      byte[] memory,
      byte[] unzip,
      int in,
      int first,
      int second,
      int third,
      int fourth,
      int width) {
    var even = ByteVector.fromArray(BYTES, unzip, 0);
    var odd = ByteVector.fromArray(BYTES, unzip, STEP);
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, in + 4 * x);
      var b = ByteVector.fromArray(BYTES, memory, in + 4 * x + STEP);
      var c = ByteVector.fromArray(BYTES, memory, in + 4 * x + 2 * STEP);
      var d = ByteVector.fromArray(BYTES, memory, in + 4 * x + 3 * STEP);
      var evenLeft = even.selectFrom(a, b);
      var evenRight = even.selectFrom(c, d);
      var oddLeft = odd.selectFrom(a, b);
      var oddRight = odd.selectFrom(c, d);
      even.selectFrom(evenLeft, evenRight).intoArray(memory, first + x);
      even.selectFrom(oddLeft, oddRight).intoArray(memory, second + x);
      odd.selectFrom(evenLeft, evenRight).intoArray(memory, third + x);
      odd.selectFrom(oddLeft, oddRight).intoArray(memory, fourth + x);
    }
  }

  static void merge2(Rows rows, int width) {
    byte[] memory = rows.memory();
    int first = rows.in()[0];
    int second = rows.in()[1];
    int out = rows.out()[0];
    var left = ByteVector.fromArray(BYTES, Lanes.ZIP, 0);
    var right = ByteVector.fromArray(BYTES, Lanes.ZIP, STEP);
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, first + x);
      var b = ByteVector.fromArray(BYTES, memory, second + x);
      left.selectFrom(a, b).intoArray(memory, out + 2 * x);
      right.selectFrom(a, b).intoArray(memory, out + 2 * x + STEP);
    }
  }

  static void merge3(Rows rows, int width) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    for (int part = 0; part < 3; part++) {
      int out = rows.out()[0] + part * STEP;
      var first = ByteVector.fromArray(BYTES, MERGE3_FIRST, part * STEP);
      var then = ByteVector.fromArray(BYTES, MERGE3_THEN, part * STEP);
      for (int x = 0; x < width; x += STEP) {
        var a = ByteVector.fromArray(BYTES, memory, in[0] + x);
        var b = ByteVector.fromArray(BYTES, memory, in[1] + x);
        var c = ByteVector.fromArray(BYTES, memory, in[2] + x);
        then.selectFrom(first.selectFrom(a, b), c).intoArray(memory, out + 3 * x);
      }
    }
  }

  static void merge4(Rows rows, int width) {
    byte[] memory = rows.memory();
    int first = rows.in()[0];
    int second = rows.in()[1];
    int third = rows.in()[2];
    int fourth = rows.in()[3];
    int out = rows.out()[0];
    var left = ByteVector.fromArray(BYTES, Lanes.ZIP, 0);
    var right = ByteVector.fromArray(BYTES, Lanes.ZIP, STEP);
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, first + x);
      var b = ByteVector.fromArray(BYTES, memory, second + x);
      var c = ByteVector.fromArray(BYTES, memory, third + x);
      var d = ByteVector.fromArray(BYTES, memory, fourth + x);
      var evenLeft = left.selectFrom(a, c);
      var evenRight = right.selectFrom(a, c);
      var oddLeft = left.selectFrom(b, d);
      var oddRight = right.selectFrom(b, d);
      left.selectFrom(evenLeft, oddLeft).intoArray(memory, out + 4 * x);
      right.selectFrom(evenLeft, oddLeft).intoArray(memory, out + 4 * x + STEP);
      left.selectFrom(evenRight, oddRight).intoArray(memory, out + 4 * x + 2 * STEP);
      right.selectFrom(evenRight, oddRight).intoArray(memory, out + 4 * x + 3 * STEP);
    }
  }
}
