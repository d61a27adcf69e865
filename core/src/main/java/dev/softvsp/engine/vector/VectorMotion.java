package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SUSUB;
import static jdk.incubator.vector.VectorOperators.UMIN;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.deinterlace.Evidence;
import dev.softvsp.engine.deinterlace.Motion;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Judges motion in saturating byte lanes. */
record VectorMotion(int width) implements Streaming {
  private static final byte SMALL = 16;

  /** Values up to 16 index themselves, and larger ones 16 plus their top four bits. */
  private static final byte[] LOGS =
      Lanes.table(2, i -> Motion.log(i <= SMALL ? i : (i - SMALL) * SMALL % 256));

  /** Only the narrowest vectors need two to hold the logarithms. */
  private static final boolean LOGS_FIT = STEP >= 2 * SMALL;

  private static final byte[] SHARES = Lanes.table(1, i -> Motion.share(i % SMALL));
  private static final byte NIBBLE = 15;
  private static final int LOW_BITS = 0x7F7F7F7F;

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 0, true);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] shares = rows.staging().bytes(width + STEP);
    findShares(rows.memory(), rows.in(), shares);
    mix(rows.memory(), rows.in(), shares, rows.target(0));
  }

  private void findShares(byte[] memory, int[] in, byte[] out) {
    var logs = ByteVector.fromArray(BYTES, LOGS, 0);
    var moreLogs = ByteVector.fromArray(BYTES, LOGS, STEP);
    var shares = ByteVector.fromArray(BYTES, SHARES, 0);
    for (int x = 0; x < width; x += STEP) {
      var left = ByteVector.fromArray(BYTES, memory, in[Motion.TRUST] + x);
      var middle = ByteVector.fromArray(BYTES, memory, in[Motion.TRUST] + x + Evidence.MARGIN);
      var right = ByteVector.fromArray(BYTES, memory, in[Motion.TRUST] + x + 2 * Evidence.MARGIN);
      var half = left.lanewise(XOR, right).reinterpretAsInts().lanewise(LSHR, 1).and(LOW_BITS);
      var sides = left.or(right).sub(half.reinterpretAsBytes());
      half = sides.lanewise(XOR, middle).reinterpretAsInts().lanewise(LSHR, 1).and(LOW_BITS);
      var trust = sides.or(middle).sub(half.reinterpretAsBytes());
      trust =
          trust.lanewise(UMIN, (byte) (Motion.MOST_TRUST - Motion.FLAT)).add((byte) Motion.FLAT);
      left = ByteVector.fromArray(BYTES, memory, in[Motion.DOUBT] + x);
      middle = ByteVector.fromArray(BYTES, memory, in[Motion.DOUBT] + x + Evidence.MARGIN);
      right = ByteVector.fromArray(BYTES, memory, in[Motion.DOUBT] + x + 2 * Evidence.MARGIN);
      half = left.lanewise(XOR, right).reinterpretAsInts().lanewise(LSHR, 1).and(LOW_BITS);
      sides = left.or(right).sub(half.reinterpretAsBytes());
      half = sides.lanewise(XOR, middle).reinterpretAsInts().lanewise(LSHR, 1).and(LOW_BITS);
      var doubt = sides.or(middle).sub(half.reinterpretAsBytes());

      var top = trust.reinterpretAsInts().lanewise(LSHR, 4).reinterpretAsBytes();
      trust = trust.lanewise(UMIN, top.and(NIBBLE).or(SMALL));
      trust =
          LOGS_FIT
              ? trust.selectFrom(logs)
              : trust.selectFrom(moreLogs).blend(trust.selectFrom(logs), trust.lt(SMALL));
      top = doubt.reinterpretAsInts().lanewise(LSHR, 4).reinterpretAsBytes();
      doubt = doubt.lanewise(UMIN, top.and(NIBBLE).or(SMALL));
      doubt =
          LOGS_FIT
              ? doubt.selectFrom(logs)
              : doubt.selectFrom(moreLogs).blend(doubt.selectFrom(logs), doubt.lt(SMALL));
      trust
          .add((byte) Motion.EVEN)
          .lanewise(SUSUB, doubt)
          .min(NIBBLE)
          .selectFrom(shares)
          .intoArray(out, x);
    }
  }

  private void mix(byte[] memory, int[] in, byte[] shares, Port target) {
    MemorySegment to = target.segment();
    for (int x = 0; x < width; x += STEP) {
      var share = ByteVector.fromArray(BYTES, shares, x).reinterpretAsShorts();
      var interpolated = ByteVector.fromArray(BYTES, memory, in[Motion.INTERPOLATED] + x);
      var p = ByteVector.fromArray(BYTES, memory, in[Motion.PREVIOUS] + x).reinterpretAsShorts();
      var n = ByteVector.fromArray(BYTES, memory, in[Motion.NEXT] + x).reinterpretAsShorts();
      var even = interpolated.reinterpretAsShorts().and(LOW);
      var odd = interpolated.reinterpretAsShorts().lanewise(LSHR, 8);
      even = p.and(LOW).add(n.and(LOW)).sub(even).sub(even).mul(share.and(LOW)).add((short) 64);
      odd =
          p.lanewise(LSHR, 8)
              .add(n.lanewise(LSHR, 8))
              .sub(odd)
              .sub(odd)
              .mul(share.lanewise(LSHR, 8))
              .add((short) 64);
      var steps =
          even.reinterpretAsInts()
              .lanewise(LSHR, 7)
              .reinterpretAsShorts()
              .and(LOW)
              .or(odd.add(odd).and(HIGH));
      var found = interpolated.add(steps.reinterpretAsBytes());
      if (to == null) {
        found.intoArray(target.array(), (int) target.at() + x);
      } else {
        found.intoMemorySegment(to, target.at() + x, ORDER);
      }
    }
  }
}
