package dev.softvsp.engine.graph;

import java.util.Arrays;
import java.util.Random;

/**
 * The arguments of one call of a kernel: where its input and output rows are, and its working
 * memory.
 *
 * @param memory the one array that holds all of a thread's line buffers
 * @param in where each input row starts
 * @param out where each output row starts
 * @param scratch working space of the size that the kernel asked for, shared with other kernels
 * @param pointers where the inputs and then the outputs lie, for kernels that work in place
 * @param wanted for each output, whether anything reads it
 */
public record KernelRows(
    byte[] memory,
    int[] in,
    int[] out,
    float[] scratch,
    Staging staging,
    RowPointer[] pointers,
    boolean[] wanted) {
  /**
   * The padding around a row. A kernel may read this many bytes before and after a row, and
   * overwrite as many after an output row, so SIMD loops need no scalar tail.
   */
  public static final int SLACK = 256;

  public KernelRows(byte[] memory, int[] in, int[] out, float[] scratch, Staging staging) {
    this(
        memory,
        in,
        out,
        scratch,
        staging,
        new RowPointer[in.length + out.length],
        new boolean[out.length]);
    Arrays.fill(wanted, true);
    for (int i = 0; i < pointers.length; i++) {
      pointers[i] = new RowPointer();
      pointers[i].pointAt(memory, i < in.length ? in[i] : out[i - in.length]);
    }
  }

  /** The array in which the inputs of an {@link InPlaceKernel} kernel start at {@link #in}. */
  public byte[] input() {
    return pointers[0].array();
  }

  /**
   * Where an input lies. Only a {@link InPlaceVectorKernel} or {@link InPlaceKernel} kernel is
   * given frames.
   */
  public RowPointer source(int input) {
    return pointers[input];
  }

  /** Where an output lies. */
  public RowPointer target(int output) {
    return pointers[in.length + output];
  }

  /** Random rows of the sizes that a stage has, for warming up or testing its kernel. */
  public static KernelRows randomFor(Stage.Compute stage, Random random) {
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
    return new KernelRows(
        memory, in, out, new float[stage.kernel().scratchLength()], new Staging());
  }
}
