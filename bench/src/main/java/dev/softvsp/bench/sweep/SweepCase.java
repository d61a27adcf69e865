package dev.softvsp.bench.sweep;

import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.bench.pictures.PictureSize;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A call at one size, with our frames in one kind of memory.
 *
 * @param size of the input, or of the output if that is larger
 */
record SweepCase(Call call, PictureSize size, MemoryKind memory) {
  static final List<PictureSize> SIZES =
      List.of(
          new PictureSize(1920, 1080),
          new PictureSize(1080, 1920),
          new PictureSize(1366, 768),
          new PictureSize(640, 480));

  private static final List<MemoryKind> MEMORIES =
      List.of(MemoryKind.HEAP, MemoryKind.INTS, MemoryKind.NATIVE);

  /** Returns a case for each call. Any twelve in a row have every pair of size and memory. */
  static List<SweepCase> roundRobin(List<Call> calls) {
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

  private static List<SweepCase> inEachMemory(Call call, PictureSize size) {
    return MEMORIES.stream().map(memory -> new SweepCase(call, size, memory)).toList();
  }

  String name() {
    return call.name() + ", " + size + ", " + memory.label;
  }
}
