package dev.softvsp.engine.vector;

import dev.softvsp.engine.color.Dot;

/**
 * A {@link Dot}'s constants for 16-bit lanes. Each weight is cut into a whole part and a signed
 * byte, whose product cannot overflow. Sums are centred on 128, which keeps them in range too.
 */
record ShortDot(short[] whole, short[] part, short bias) {
  static final short MIN = -(128 << Dot.FRACTION);
  static final short MAX = (128 << Dot.FRACTION) - 1;

  /** Undoes the centring of two bytes. */
  static final short UNCENTRE = (short) 0x8080;

  static ShortDot of(Dot dot) {
    short[] whole = new short[3];
    short[] part = new short[3];
    for (int i = 0; i < whole.length; i++) {
      part[i] = (byte) dot.weights()[i];
      whole[i] = wholeOf(dot.weights()[i]);
    }
    return new ShortDot(whole, part, (short) (dot.bias() + MIN));
  }

  /** What is left of a weight without its low byte, taken as signed. */
  static short wholeOf(int weight) {
    return (short) ((weight - (byte) weight) >> Dot.DROPPED);
  }
}
