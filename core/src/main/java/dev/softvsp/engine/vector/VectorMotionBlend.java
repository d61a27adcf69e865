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

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.deinterlace.MotionBlend;
import dev.softvsp.engine.deinterlace.MotionEvidence;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Finds each pixel's woven share in byte lanes, with shuffles as table look-ups, then blends. */
record VectorMotionBlend(int width) implements InPlaceVectorKernel {
  private static final byte SMALL = 16;

  /** Logarithms. A value up to 16 is its own index; a larger one's is 16 plus its top four bits. */
  private static final byte[] LOGS =
      Lanes.table(2, i -> MotionBlend.log(i <= SMALL ? i : (i - SMALL) * SMALL % 256));

  /** Only the narrowest vectors need two to hold the logarithms. */
  private static final boolean LOGS_FIT = STEP >= 2 * SMALL;

  private static final byte[] SHARES = Lanes.table(1, i -> MotionBlend.share(i % SMALL));
  private static final byte NIBBLE = 15;

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 0, true);
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] shares = rows.staging().bytes(width + STEP);
    findShares(rows.memory(), rows.in(), shares);
    mix(rows.memory(), rows.in(), shares, rows.target(0));
  }

  private void findShares(byte[] memory, int[] in, byte[] out) {
    var logs = ByteVector.fromArray(BYTES, LOGS, 0);
    var moreLogs = ByteVector.fromArray(BYTES, LOGS, STEP);
    var shares = ByteVector.fromArray(BYTES, SHARES, 0);
    for (int x = 0; x < width; x += STEP) {
      // Each byte lane: a pixel's trust, averaged 1 2 1 with that to its left and right.
      var left = ByteVector.fromArray(BYTES, memory, in[MotionBlend.TRUST] + x);
      var middle =
          ByteVector.fromArray(BYTES, memory, in[MotionBlend.TRUST] + x + MotionEvidence.MARGIN);
      var right =
          ByteVector.fromArray(
              BYTES, memory, in[MotionBlend.TRUST] + x + 2 * MotionEvidence.MARGIN);
      var half =
          left.lanewise(XOR, right).reinterpretAsInts().lanewise(LSHR, 1).and(Swar.LOW_SEVEN_BITS);
      var sides = left.or(right).sub(half.reinterpretAsBytes());
      half =
          sides
              .lanewise(XOR, middle)
              .reinterpretAsInts()
              .lanewise(LSHR, 1)
              .and(Swar.LOW_SEVEN_BITS);
      var trust = sides.or(middle).sub(half.reinterpretAsBytes());
      trust =
          trust
              .lanewise(UMIN, (byte) (MotionBlend.MOST_TRUST - MotionBlend.FLAT))
              .add((byte) MotionBlend.FLAT);
      // The same for doubt.
      left = ByteVector.fromArray(BYTES, memory, in[MotionBlend.DOUBT] + x);
      middle =
          ByteVector.fromArray(BYTES, memory, in[MotionBlend.DOUBT] + x + MotionEvidence.MARGIN);
      right =
          ByteVector.fromArray(
              BYTES, memory, in[MotionBlend.DOUBT] + x + 2 * MotionEvidence.MARGIN);
      half =
          left.lanewise(XOR, right).reinterpretAsInts().lanewise(LSHR, 1).and(Swar.LOW_SEVEN_BITS);
      sides = left.or(right).sub(half.reinterpretAsBytes());
      half =
          sides
              .lanewise(XOR, middle)
              .reinterpretAsInts()
              .lanewise(LSHR, 1)
              .and(Swar.LOW_SEVEN_BITS);
      var doubt = sides.or(middle).sub(half.reinterpretAsBytes());

      // Replace both by their logarithms.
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
      // Their difference indexes the table of shares.
      trust
          .add((byte) MotionBlend.EVEN)
          .lanewise(SUSUB, doubt)
          .min(NIBBLE)
          .selectFrom(shares)
          .intoArray(out, x);
    }
  }

  private void mix(byte[] memory, int[] in, byte[] shares, RowPointer target) {
    MemorySegment to = target.segment();
    for (int x = 0; x < width; x += STEP) {
      var share = ByteVector.fromArray(BYTES, shares, x).reinterpretAsShorts();
      var interpolated = ByteVector.fromArray(BYTES, memory, in[MotionBlend.INTERPOLATED] + x);
      var p =
          ByteVector.fromArray(BYTES, memory, in[MotionBlend.PREVIOUS] + x).reinterpretAsShorts();
      var n = ByteVector.fromArray(BYTES, memory, in[MotionBlend.NEXT] + x).reinterpretAsShorts();
      // In 16-bit lanes: (previous + next - 2 * interpolated) * share, rounded, in 128ths.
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
      // Back to bytes: the signed step from the interpolated value.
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
