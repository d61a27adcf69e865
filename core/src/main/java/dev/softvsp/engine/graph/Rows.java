package dev.softvsp.engine.graph;

import java.util.Arrays;
import java.util.Random;

/**
 * The rows on which a kernel works, all in one array.
 *
 * @param in where each input row starts
 * @param out where each output row starts
 * @param scratch working space of the size that the kernel asked for, shared with other kernels
 * @param ports for each input and then the first output, its place if that is a frame
 */
public record Rows(byte[] memory, int[] in, int[] out, float[] scratch, Port[] ports) {
  /**
   * The bytes around a row that a kernel may read, and after an output row that it may spoil. With
   * them, vector loops need no tails.
   */
  public static final int SLACK = 256;

  public Rows(byte[] memory, int[] in, int[] out, float[] scratch) {
    this(memory, in, out, scratch, new Port[in.length + 1]);
    Arrays.setAll(ports, _ -> new Port());
  }

  /** An input of a {@link Streaming} kernel. */
  public Port source(int input) {
    return ports[input].orLineBuffer(memory, in[input]);
  }

  /** The first output of a {@link Streaming} kernel. */
  public Port target() {
    return ports[in.length].orLineBuffer(memory, out[0]);
  }

  /** Any output of a kernel that is not {@link Streaming}, valid until the next call. */
  public Port lineBuffer(int output) {
    return ports[in.length].orLineBuffer(memory, out[output]);
  }

  /** Random rows of the sizes that a stage has, for trying its kernel out. */
  public static Rows madeUpFor(Stage.Compute stage, Random random) {
    int[] in = new int[stage.inputs().size()];
    int[] out = new int[stage.outputCount()];
    int end = SLACK;
    for (int i = 0; i < in.length; i++) {
      in[i] = end;
      end += stage.inputs().get(i).width() + SLACK;
    }
    for (int o = 0; o < out.length; o++) {
      out[o] = end;
      end += stage.width(o) + SLACK;
    }
    byte[] memory = new byte[end];
    random.nextBytes(memory);
    return new Rows(memory, in, out, new float[stage.kernel().scratchLength()]);
  }
}
