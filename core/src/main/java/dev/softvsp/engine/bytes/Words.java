package dev.softvsp.engine.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads and writes rows of unsigned, little-endian 16-bit samples. */
public final class Words {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  public static int get(byte[] memory, int row, int x) {
    return (char) WORDS.get(memory, row + 2 * x);
  }

  /** One word, loaded as an int so that a loop over every second word vectorises. */
  public static int unsignedAt(byte[] memory, int at) {
    return Swar.get(memory, at) & 0xFFFF;
  }

  /** As {@link #unsignedAt}, for a signed word. */
  public static int signedAt(byte[] memory, int at) {
    return Swar.get(memory, at - Short.BYTES) >> Short.SIZE;
  }

  /** Shifts a word into an int's top half, and the lower half out. Two calls fill it in order. */
  public static int append(int two, int word) {
    return (two >>> Short.SIZE) | (word << Short.SIZE);
  }

  public static void set(byte[] memory, int row, int x, int value) {
    WORDS.set(memory, row + 2 * x, (char) value);
  }
}
