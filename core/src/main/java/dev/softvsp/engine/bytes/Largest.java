package dev.softvsp.engine.bytes;

/** Gives the largest of three channels. */
public record Largest(int width) implements Samplewise {
  @Override
  public void computePhase(byte[] memory, int[] in, int phase, int[] out, int count) {
    int first = in[0] + phase;
    int second = in[1] + phase;
    int third = in[2] + phase;
    for (int i = 0; i < count; i++) {
      int two = Math.max(Swar.sample(memory, first + 4 * i), Swar.sample(memory, second + 4 * i));
      out[i] = Swar.append(out[i], Math.max(two, Swar.sample(memory, third + 4 * i)));
    }
  }
}
