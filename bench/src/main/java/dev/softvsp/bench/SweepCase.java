package dev.softvsp.bench;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A call at one size, with our frames in one kind of memory.
 *
 * @param size of the input, or of the output if that is larger
 */
record SweepCase(Call call, Size size, Memory memory) {
  static final List<Size> SIZES =
      List.of(new Size(1920, 1080), new Size(1080, 1920), new Size(1366, 768), new Size(640, 480));

  private static final List<Memory> MEMORIES = List.of(Memory.HEAP, Memory.INTS, Memory.NATIVE);

  /** Returns a case for each call. Any twelve in a row have every pair of size and memory. */
  static List<SweepCase> inRotation(List<Call> calls) {
    return IntStream.range(0, calls.size())
        .mapToObj(
            i ->
                new SweepCase(
                    calls.get(i), SIZES.get(i % SIZES.size()), MEMORIES.get(i % MEMORIES.size())))
        .toList();
  }

  static List<SweepCase> everyCombination(List<Call> calls) {
    return calls.stream()
        .flatMap(call -> SIZES.stream().flatMap(size -> inEachMemory(call, size).stream()))
        .toList();
  }

  private static List<SweepCase> inEachMemory(Call call, Size size) {
    return MEMORIES.stream().map(memory -> new SweepCase(call, size, memory)).toList();
  }

  String name() {
    return call.name() + ", " + size + ", " + memory.label;
  }
}
