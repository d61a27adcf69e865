package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import dev.softvsp.engine.bytes.Transpose;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.measure.CountBins;
import dev.softvsp.engine.vector.VectorKernels;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.ChromaFilter;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows each vector kernel byte-equal to its scalar twin, with the settings that plans give it. */
class TwinsTest {
  private final Set<Class<?>> compared = new HashSet<>();

  @Test
  void everyVectorKernelMatchesItsTwinAndStaysInItsRows() {
    qt().withFixedSeed(1)
        .withExamples(1000)
        .forAll(longs().all())
        .checkAssert(
            seed -> {
              for (Stage.Compute stage : new RandomPipelines(seed).next().plan().computations()) {
                compare(stage, seed);
              }
            });
    assertThat(compared).containsAll(kernelsWithTwins());
  }

  private void compare(Stage.Compute stage, long seed) {
    Kernel scalar = stage.kernel();
    int y = new Random(seed).nextInt(stage.height());
    Rows expected = Rows.madeUpFor(stage, new Random(seed));
    Rows actual = Rows.madeUpFor(stage, new Random(seed));
    scalar.run(expected, y);
    VectorKernels.twinOf(scalar).run(actual, y);
    for (int o = 0; o < stage.outputCount(); o++) {
      // Only the slack after an output may differ.
      int end = actual.out()[o] + stage.width(o) + Rows.SLACK;
      int start = actual.out()[o] + meaningfulWidth(stage, o);
      System.arraycopy(expected.memory(), start, actual.memory(), start, end - start);
    }
    assertThat(Arrays.mismatch(actual.memory(), expected.memory())).as("%s", scalar).isEqualTo(-1);
    compared.add(scalar.getClass());
  }

  private static int meaningfulWidth(Stage.Compute stage, int output) {
    boolean room =
        (stage.kernel() instanceof Transpose && output > 0)
            || (stage.kernel() instanceof CountBins && output > 1);
    return room ? 0 : stage.width(output);
  }

  /** Read from the source of the pairing, so that a new twin cannot go untested. */
  private static List<Class<?>> kernelsWithTwins() {
    try (var in = VectorKernels.class.getResourceAsStream("VectorKernels.class")) {
      List<Class<?>> kernels = new ArrayList<>();
      for (var entry : java.lang.classfile.ClassFile.of().parse(in.readAllBytes()).constantPool()) {
        if (entry instanceof java.lang.classfile.constantpool.ClassEntry named
            && !named.asSymbol().isArray()) {
          Class<?> type = Class.forName(named.asInternalName().replace('/', '.'));
          if (Kernel.class.isAssignableFrom(type)
              && !type.isInterface()
              && type.getPackage() != VectorKernels.class.getPackage()) {
            kernels.add(type);
          }
        }
      }
      assertThat(kernels).isNotEmpty();
      return kernels;
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @ParameterizedTest
  @CsvSource({"NV12, BGRA", "BGRA, NV12", "YUYV, NV12"})
  void compiledKernelsWorkInPlaceInEveryKindOfMemory(PixelFormat from, PixelFormat to) {
    FrameLayout wide = FrameLayout.of(from, 600, 40);
    Pipeline pipeline =
        Pipeline.from(wide).chromaFilter(ChromaFilter.NEAREST).crop(8, 2, 512, 36).to(to);
    pipeline.warmUp();
    // Kernels cannot address an int array, so this result comes by way of line buffers.
    int[] expected = resultIn(pipeline, bytes -> MemorySegment.ofArray(new int[bytes / 4]));
    assertThat(resultIn(pipeline, bytes -> MemorySegment.ofArray(new byte[bytes + 3]).asSlice(3)))
        .isEqualTo(expected);
    assertThat(resultIn(pipeline, bytes -> Arena.ofAuto().allocate(bytes))).isEqualTo(expected);
  }

  private static int[] resultIn(Pipeline pipeline, IntFunction<MemorySegment> memory) {
    MemorySegment in = memory.apply((int) pipeline.input().byteSize());
    in.copyFrom(Frames.noise(pipeline.input(), 1).planes().getFirst().memory());
    Frame out = Frame.wrap(pipeline.output(), memory.apply((int) pipeline.output().byteSize()));
    pipeline.withThreads(2).run(Frame.wrap(pipeline.input(), in), out);
    return Frames.bytes(out);
  }

  @Test
  void compiledVectorCodeGivesWhatTheScalarKernelsGive() {
    Pipeline pipeline =
        Pipeline.from(FrameLayout.of(PixelFormat.NV12, 700, 40))
            .scale(500, 30)
            .to(PixelFormat.BGRA);
    pipeline.warmUp();
    assertThat(pipeline.explain()).contains(" vector ").doesNotContain("scalar for now");
    pipeline.plan().computations().forEach(stage -> compare(stage, 7));
  }
}
