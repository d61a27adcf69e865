package dev.softvsp.rcar.constant;

/** Sizes and limits of the hardware and its driver that the C headers give no name. */
public final class Hardware {
  /** The greatest width or height of a picture, in pixels. */
  public static final int MAX_SIZE = 8190;

  /** The most sources (RPFs) that a job can have, and so the most that the BRU can blend. */
  public static final int MAX_SOURCES = 5;

  /** The UDS ratio that keeps the size: a ratio is input over output, with 12 fraction bits. */
  public static final int UNITY_RATIO = 4096;

  /** The entries of a whole palette or LUT: one for each 8-bit level. */
  public static final int TABLE_ENTRIES = 256;

  /** An entry of a table or display list is a 32-bit register address and a 32-bit value. */
  public static final int TABLE_ENTRY_BYTES = 8;

  public static final int MAX_DISPLAY_LIST_ENTRIES = 16383;

  /** The lattice points along each axis of the CLU. */
  public static final int CLU_SIDE = 17;

  /** The size of the buffer that the driver needs for the HGO's histogram. */
  public static final int HGO_BYTES = 1088;

  /** The size of the buffer that the driver needs for the HGT's histogram. */
  public static final int HGT_BYTES = 800;

  /** The alignment in bytes of histogram buffers, and of compressed (FCNL) planes and strides. */
  public static final int BUFFER_ALIGNMENT = 256;

  /** Hardware addresses have 32 bits. */
  public static final long ADDRESS_SPACE_BYTES = 1L << 32;

  /** The bits of a {@code swap} member that have a meaning. */
  public static final int ALL_SWAPS =
      Vsp.VSP_SWAP_B | Vsp.VSP_SWAP_W | Vsp.VSP_SWAP_L | Vsp.VSP_SWAP_LL;

  /** The three colour channels of a 32-bit colour word, whose top byte is alpha. */
  public static final int COLOR_MASK = 0xFFFFFF;

  /** Where alpha starts in a colour word. */
  public static final int ALPHA_SHIFT = 24;

  /** Where R, Cr or H starts in a colour word. */
  public static final int FIRST_CHANNEL_SHIFT = 16;

  /** Where G, Y or S starts in a colour word. The lowest byte holds B, Cb or V. */
  public static final int SECOND_CHANNEL_SHIFT = 8;

  private Hardware() {}
}
