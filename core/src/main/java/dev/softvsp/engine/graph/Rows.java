package dev.softvsp.engine.graph;

import java.util.Arrays;
import java.util.Random;

/**
 * The rows on which a kernel works. Line buffers are all in one array.
 *
 * @param in where each input row starts
 * @param out where each output row starts
 * @param scratch working space of the size that the kernel asked for, shared with other kernels
 * @param ports where the inputs and then the outputs lie
 * @param wanted for each output, whether anything reads it
 */
public record Rows(
    byte[] memory,
    int[] in,
    int[] out,
    float[] scratch,
    Staging staging,
    Port[] ports,
    boolean[] wanted) {
  /**
   * The bytes around a row that a kernel may read, and after an output row that it may spoil. With
   * them, loops need no tails.
   */
  public static final int SLACK = 256;

  public Rows(byte[] memory, int[] in, int[] out, float[] scratch, Staging staging) {
    this(
        memory,
        in,
        out,
        scratch,
        staging,
        new Port[in.length + out.length],
        new boolean[out.length]);
    Arrays.fill(wanted, true);
    for (int i = 0; i < ports.length; i++) {
      ports[i] = new Port();
      ports[i].pointAt(memory, i < in.length ? in[i] : out[i - in.length]);
    }
  }

  /** The array in which the inputs of an {@link InFrames} kernel start at {@link #in}. */
  public byte[] input() {
    return ports[0].array();
  }

  /** Where an input lies. Only a {@link Streaming} or {@link InFrames} kernel is given frames. */
  public Port source(int input) {
    return ports[input];
  }

  /** Where an output lies. */
  public Port target(int output) {
    return ports[in.length + output];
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
    return new Rows(memory, in, out, new float[stage.kernel().scratchLength()], new Staging());
  }
}
