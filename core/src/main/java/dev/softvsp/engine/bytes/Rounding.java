package dev.softvsp.engine.bytes;

/** Rounds floats to bytes in a way that vectors can match without a conversion instruction. */
public final class Rounding {
  /** Adding this leaves a float's nearest integer in its low bits. */
  public static final float ROUNDER = 0x1.8p23f;

  /** The bits of {@link #ROUNDER}. */
  public static final int ZERO = Float.floatToRawIntBits(ROUNDER);

  private Rounding() {}

  /** The nearest of 0 to {@code most}; halves go to the even one. */
  public static int nearest(float value, int most) {
    return Math.min(Math.max((int) (value + ROUNDER), (int) ROUNDER), (int) ROUNDER + most)
        - (int) ROUNDER;
  }
}
