package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SUADD;
import static jdk.incubator.vector.VectorOperators.SUSUB;
import static jdk.incubator.vector.VectorOperators.UMAX;
import static jdk.incubator.vector.VectorOperators.UMIN;

import dev.softvsp.engine.deinterlace.Motion;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import jdk.incubator.vector.ByteVector;

/** Judges motion in saturating byte lanes, reading the other fields where they lie. */
record VectorMotion(int width) implements Streaming {
  private static final byte[] LOW_LOGS = Lanes.table(1, i -> Motion.lowLog(i % 16));
  private static final byte[] HIGH_LOGS = Lanes.table(1, i -> Motion.highLog(i % 16));
  private static final byte[] SHARES = Lanes.table(1, i -> Motion.share(i % 16));
  private static final byte NIBBLE = 15;

  @Override
  public int inputsInPlace() {
    return width % STEP == 0 ? Motion.OWN : 0;
  }

  @Override
  public boolean outputInPlace() {
    return false;
  }

  @Override
  public boolean needsInputsAlike() {
    return true;
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    Port previousRow = rows.source(Motion.HERE);
    Port nextRow = rows.source(Motion.HERE + 1);
    Port previousUpRow = rows.source(Motion.TWO_ABOVE);
    Port nextUpRow = rows.source(Motion.TWO_ABOVE + 1);
    Port previousDownRow = rows.source(Motion.TWO_BELOW);
    Port nextDownRow = rows.source(Motion.TWO_BELOW + 1);
    Port earlierUpRow = rows.source(Motion.EARLIER);
    Port earlierDownRow = rows.source(Motion.EARLIER + 1);
    Port laterUpRow = rows.source(Motion.LATER);
    Port laterDownRow = rows.source(Motion.LATER + 1);
    boolean isNative = previousRow.segment() != null;
    var lowLogs = ByteVector.fromArray(BYTES, LOW_LOGS, 0);
    var highLogs = ByteVector.fromArray(BYTES, HIGH_LOGS, 0);
    var shares = ByteVector.fromArray(BYTES, SHARES, 0);
    for (int x = 0; x < width; x += STEP) {
      ByteVector previous;
      ByteVector next;
      ByteVector previousUp;
      ByteVector nextUp;
      ByteVector previousDown;
      ByteVector nextDown;
      ByteVector earlierUp;
      ByteVector earlierDown;
      ByteVector laterUp;
      ByteVector laterDown;
      if (isNative) {
        previous =
            ByteVector.fromMemorySegment(
                BYTES, previousRow.nativeMemory(), previousRow.at() + x, ORDER);
        next = ByteVector.fromMemorySegment(BYTES, nextRow.nativeMemory(), nextRow.at() + x, ORDER);
        previousUp =
            ByteVector.fromMemorySegment(
                BYTES, previousUpRow.nativeMemory(), previousUpRow.at() + x, ORDER);
        nextUp =
            ByteVector.fromMemorySegment(
                BYTES, nextUpRow.nativeMemory(), nextUpRow.at() + x, ORDER);
        previousDown =
            ByteVector.fromMemorySegment(
                BYTES, previousDownRow.nativeMemory(), previousDownRow.at() + x, ORDER);
        nextDown =
            ByteVector.fromMemorySegment(
                BYTES, nextDownRow.nativeMemory(), nextDownRow.at() + x, ORDER);
        earlierUp =
            ByteVector.fromMemorySegment(
                BYTES, earlierUpRow.nativeMemory(), earlierUpRow.at() + x, ORDER);
        earlierDown =
            ByteVector.fromMemorySegment(
                BYTES, earlierDownRow.nativeMemory(), earlierDownRow.at() + x, ORDER);
        laterUp =
            ByteVector.fromMemorySegment(
                BYTES, laterUpRow.nativeMemory(), laterUpRow.at() + x, ORDER);
        laterDown =
            ByteVector.fromMemorySegment(
                BYTES, laterDownRow.nativeMemory(), laterDownRow.at() + x, ORDER);
      } else {
        previous = ByteVector.fromArray(BYTES, previousRow.array(), (int) previousRow.at() + x);
        next = ByteVector.fromArray(BYTES, nextRow.array(), (int) nextRow.at() + x);
        previousUp =
            ByteVector.fromArray(BYTES, previousUpRow.array(), (int) previousUpRow.at() + x);
        nextUp = ByteVector.fromArray(BYTES, nextUpRow.array(), (int) nextUpRow.at() + x);
        previousDown =
            ByteVector.fromArray(BYTES, previousDownRow.array(), (int) previousDownRow.at() + x);
        nextDown = ByteVector.fromArray(BYTES, nextDownRow.array(), (int) nextDownRow.at() + x);
        earlierUp = ByteVector.fromArray(BYTES, earlierUpRow.array(), (int) earlierUpRow.at() + x);
        earlierDown =
            ByteVector.fromArray(BYTES, earlierDownRow.array(), (int) earlierDownRow.at() + x);
        laterUp = ByteVector.fromArray(BYTES, laterUpRow.array(), (int) laterUpRow.at() + x);
        laterDown = ByteVector.fromArray(BYTES, laterDownRow.array(), (int) laterDownRow.at() + x);
      }
      var above = ByteVector.fromArray(BYTES, memory, in[Motion.OWN] + x);
      var below = ByteVector.fromArray(BYTES, memory, in[Motion.OWN + 1] + x);
      var doubt = previous.lanewise(UMAX, next).sub(previous.lanewise(UMIN, next));
      doubt =
          doubt
              .lanewise(SUADD, doubt)
              .lanewise(SUADD, ByteVector.fromArray(BYTES, memory, in[Motion.KNOWN_DOUBT] + x));
      doubt =
          doubt.lanewise(
              SUADD, previousUp.lanewise(UMAX, nextUp).sub(previousUp.lanewise(UMIN, nextUp)));
      doubt =
          doubt.lanewise(
              SUADD,
              previousDown.lanewise(UMAX, nextDown).sub(previousDown.lanewise(UMIN, nextDown)));
      var highest = above.lanewise(UMAX, earlierUp).lanewise(UMAX, laterUp);
      doubt =
          doubt.lanewise(
              SUADD, highest.sub(above.lanewise(UMIN, earlierUp).lanewise(UMIN, laterUp)));
      highest = below.lanewise(UMAX, earlierDown).lanewise(UMAX, laterDown);
      doubt =
          doubt.lanewise(
              SUADD, highest.sub(below.lanewise(UMIN, earlierDown).lanewise(UMIN, laterDown)));
      var trust = above.lanewise(UMAX, below).sub(above.lanewise(UMIN, below));
      trust =
          trust.lanewise(
              SUADD,
              previous.lanewise(UMAX, previousDown).sub(previous.lanewise(UMIN, previousDown)));
      trust = trust.lanewise(SUADD, next.lanewise(UMAX, nextUp).sub(next.lanewise(UMIN, nextUp)));
      trust = trust.reinterpretAsInts().lanewise(LSHR, 1).reinterpretAsBytes().and((byte) 0x7F);
      trust =
          trust
              .add((byte) Motion.FLAT)
              .lanewise(
                  SUADD,
                  previous.lanewise(UMAX, previousUp).sub(previous.lanewise(UMIN, previousUp)));
      trust =
          trust
              .lanewise(SUADD, next.lanewise(UMAX, nextDown).sub(next.lanewise(UMIN, nextDown)))
              .lanewise(UMIN, (byte) Motion.MOST_TRUST);
      var trustLog =
          trust
              .reinterpretAsInts()
              .lanewise(LSHR, 4)
              .reinterpretAsBytes()
              .and(NIBBLE)
              .selectFrom(highLogs);
      trustLog = trustLog.max(trust.min(NIBBLE).selectFrom(lowLogs));
      var doubtLog =
          doubt
              .reinterpretAsInts()
              .lanewise(LSHR, 4)
              .reinterpretAsBytes()
              .and(NIBBLE)
              .selectFrom(highLogs);
      doubtLog = doubtLog.max(doubt.lanewise(UMIN, NIBBLE).selectFrom(lowLogs));
      var share =
          trustLog
              .add((byte) Motion.EVEN)
              .lanewise(SUSUB, doubtLog)
              .min(NIBBLE)
              .selectFrom(shares)
              .reinterpretAsShorts();
      var interpolated = ByteVector.fromArray(BYTES, memory, in[Motion.INTERPOLATED] + x);
      var p = previous.reinterpretAsShorts();
      var n = next.reinterpretAsShorts();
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
      interpolated.add(steps.reinterpretAsBytes()).intoArray(memory, out + x);
    }
  }
}
