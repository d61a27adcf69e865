package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.detail.Unsharp;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;

/**
 * Takes every fourth pixel into a 32-bit lane, four times over, and leaves the ends to the twin.
 */
record VectorUnsharp(Unsharp twin) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    filter(rows.memory(), rows.in(), rows.out()[0]);
    twin.mendEnds(rows);
  }

  private void filter(byte[] memory, int[] in, int out) {
    int[] weights = twin.weights();
    int[] limits = twin.limits();
    for (int step = 0; step < twin.width(); step += STEP) {
      var pixels = IntVector.zero(INTS);
      for (int x = step; x < step + 4; x++) {
        var centre = ByteVector.fromArray(BYTES, memory, in[2] + x).reinterpretAsInts().and(0xFF);
        var left = ByteVector.fromArray(BYTES, memory, in[2] + x - 1).reinterpretAsInts().and(0xFF);
        var right =
            ByteVector.fromArray(BYTES, memory, in[2] + x + 1).reinterpretAsInts().and(0xFF);
        var farLeft =
            ByteVector.fromArray(BYTES, memory, in[2] + x - 2).reinterpretAsInts().and(0xFF);
        var farRight =
            ByteVector.fromArray(BYTES, memory, in[2] + x + 2).reinterpretAsInts().and(0xFF);
        var up = ByteVector.fromArray(BYTES, memory, in[1] + x).reinterpretAsInts().and(0xFF);
        var down = ByteVector.fromArray(BYTES, memory, in[3] + x).reinterpretAsInts().and(0xFF);
        var farUp = ByteVector.fromArray(BYTES, memory, in[0] + x).reinterpretAsInts().and(0xFF);
        var farDown = ByteVector.fromArray(BYTES, memory, in[4] + x).reinterpretAsInts().and(0xFF);
        var upLeft =
            ByteVector.fromArray(BYTES, memory, in[1] + x - 1).reinterpretAsInts().and(0xFF);
        var upRight =
            ByteVector.fromArray(BYTES, memory, in[1] + x + 1).reinterpretAsInts().and(0xFF);
        var downLeft =
            ByteVector.fromArray(BYTES, memory, in[3] + x - 1).reinterpretAsInts().and(0xFF);
        var downRight =
            ByteVector.fromArray(BYTES, memory, in[3] + x + 1).reinterpretAsInts().and(0xFF);
        var twice = centre.add(centre);
        var corners = upLeft.add(upRight).add(downLeft).add(downRight).lanewise(ASHR, 1);
        var change = twice.sub(corners).mul(weights[0]).max(-limits[0]).min(limits[0]);
        change =
            change.add(twice.sub(left).sub(right).mul(weights[1]).max(-limits[1]).min(limits[1]));
        change = change.add(twice.sub(up).sub(down).mul(weights[2]).max(-limits[2]).min(limits[2]));
        change =
            change.add(
                twice.sub(farLeft).sub(farRight).mul(weights[3]).max(-limits[3]).min(limits[3]));
        change =
            change.add(
                twice.sub(farUp).sub(farDown).mul(weights[4]).max(-limits[4]).min(limits[4]));
        change = change.add(1 << (Unsharp.FRACTION - 1)).lanewise(ASHR, Unsharp.FRACTION);
        pixels = pixels.lanewise(LSHR, 8).or(centre.add(change).max(0).min(255).lanewise(LSHL, 24));
      }
      pixels.reinterpretAsBytes().intoArray(memory, out + step);
    }
  }
}
