package dev.softvsp.frame;

/** Tells how a sensor's samples are stored. Later releases may add constants. */
public enum RawCoding {
  /** A byte each. */
  BITS_8(8, 1, 1, "a byte a sample"),
  /** In the low bits of a little-endian 16-bit word. */
  BITS_10(10, 1, 2, "10 low bits of 16, LE"),
  /** In the low bits of a little-endian 16-bit word. */
  BITS_12(12, 1, 2, "12 low bits of 16, LE"),
  /** In the low bits of a little-endian 16-bit word. */
  BITS_14(14, 1, 2, "14 low bits of 16, LE"),
  /** A little-endian 16-bit word each. */
  BITS_16(16, 1, 2, "16 bits, LE"),
  /**
   * MIPI CSI-2: the high bytes of four samples, then a byte of their low bits, first sample lowest.
   */
  PACKED_10(10, 4, 5, "4 samples in 5 bytes"),
  /**
   * MIPI CSI-2: the high bytes of two samples, then a byte of their low bits, first sample lowest.
   */
  PACKED_12(12, 2, 3, "2 samples in 3 bytes"),
  /**
   * Compression mode 1 of PiSP, the Raspberry Pi 5's image signal processor: a lossy block code. A
   * Pi 5 gives this when asked for a packed format.
   */
  COMP1(16, 8, 8, "PiSP block code"),
  /** PiSP mode 2: each sample companded to a byte. */
  COMP2(16, 8, 8, "PiSP companding"),
  /** PiSP mode 3: companding, then the block code. */
  COMP3(16, 8, 8, "PiSP companding and block code"),
  /**
   * MIPI CSI-2: the high bytes of four samples, then three bytes of their low bits, first sample
   * lowest.
   */
  PACKED_14(14, 4, 7, "4 samples in 7 bytes");

  private final int bits;
  private final int blockSamples;
  private final int blockBytes;
  private final String description;

  RawCoding(int bits, int blockSamples, int blockBytes, String description) {
    this.bits = bits;
    this.blockSamples = blockSamples;
    this.blockBytes = blockBytes;
    this.description = description;
  }

  /** Returns the bits of a sample once it is decoded. */
  public int bits() {
    return bits;
  }

  int rowBytes(int width) {
    return Math.multiplyExact(Math.ceilDiv(width, blockSamples), blockBytes);
  }

  String description() {
    return description;
  }
}
