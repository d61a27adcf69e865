package dev.softvsp.engine.bytes;

/** Reads and writes rows of unsigned, little-endian 16-bit samples. */
public final class Words {
  private Words() {}

  public static int get(byte[] memory, int row, int x) {
    return (memory[row + 2 * x] & 0xFF) | ((memory[row + 2 * x + 1] & 0xFF) << 8);
  }

  public static void set(byte[] memory, int row, int x, int value) {
    memory[row + 2 * x] = (byte) value;
    memory[row + 2 * x + 1] = (byte) (value >> 8);
  }
}
