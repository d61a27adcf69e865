package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.run.Kernels;
import dev.softvsp.engine.vector.VectorKernels;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.Parity;
import dev.softvsp.ops.Rotation;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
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
    assertThat(compared).containsAll(TwinCheck.kernelsWithTwins());
  }

  private void compare(Stage.Compute stage, long seed) {
    compare(stage, VectorKernels.twinOf(stage.kernel(), false), seed);
    compare(stage, VectorKernels.twinOf(stage.kernel(), true), seed);
    compared.add(stage.kernel().getClass());
  }

  private static void compare(Stage.Compute stage, Kernel twin, long seed) {
    assertThat(TwinCheck.firstDifference(stage, twin, seed)).as("%s", stage.kernel()).isEqualTo(-1);
  }

  @Test
  void everyVectorKernelWorksInEveryKindOfMemory() {
    qt().withFixedSeed(2)
        .withExamples(250)
        .forAll(longs().all())
        .checkAssert(seed -> compareWhole(new RandomPipelines(seed).next()));
  }

  @ParameterizedTest
  @CsvSource({"BGRA, 200", "BGRA, 64", "NV12, 258", "GREY, 63", "RGB, 130"})
  void everyVectorKernelOfARotationStaysInsideTheFrame(PixelFormat format, int width) {
    PipelineBuilder whole = Pipeline.from(FrameLayout.of(format, width, 36));
    for (PipelineBuilder part : List.of(whole, whole.crop(2, 2, width - 2, 34))) {
      compareWhole(part.rotate(Rotation.CLOCKWISE_90).to(format));
      compareWhole(part.rotate(Rotation.CLOCKWISE_270).to(format));
    }
  }

  @Test
  void everyVectorKernelOfDeinterlacingReadsFramesInPlace() {
    PipelineBuilder field = Pipeline.from(FrameLayout.of(PixelFormat.I420, 128, 10));
    for (Parity parity : Parity.values()) {
      PipelineBuilder previous = Pipeline.from(FrameLayout.of(PixelFormat.GREY, 128, 10));
      PipelineBuilder next = Pipeline.from(FrameLayout.of(PixelFormat.GREY, 128, 10));
      compareWhole(
          Fields.adapt(field, parity, previous, next, null, new CombDetector(0, 0, 0))
              .to(PixelFormat.I420));
    }
  }

  /** Each frame fills its memory, so an access past its end throws. */
  private static void compareWhole(Pipeline pipeline) {

    IntFunction<MemorySegment> ints =
        bytes -> MemorySegment.ofArray(new int[bytes / 4 + 1]).asSlice(0, bytes);
    IntFunction<MemorySegment> array =
        bytes -> MemorySegment.ofArray(new byte[bytes + 3]).asSlice(3);
    IntFunction<MemorySegment> offHeap = bytes -> Arena.ofAuto().allocate(bytes);
    Kernels.useScalar(pipeline.plan());
    int[] expected = result(pipeline, ints, ints);
    assertThat(result(pipeline.withThreads(2), array, array))
        .as("%s", pipeline)
        .isEqualTo(expected);
    Kernels.useVector(pipeline.plan());
    assertThat(result(pipeline, ints, ints)).as("%s", pipeline).isEqualTo(expected);
    assertThat(result(pipeline, array, offHeap)).as("%s", pipeline).isEqualTo(expected);
    assertThat(result(pipeline.withThreads(2), offHeap, array))
        .as("%s", pipeline)
        .isEqualTo(expected);
  }

  private static int[] result(
      Pipeline pipeline, IntFunction<MemorySegment> inputs, IntFunction<MemorySegment> outputs) {
    List<Frame> frames = new ArrayList<>();
    for (FrameLayout layout : pipeline.inputs()) {
      MemorySegment noise = Frames.noise(layout, frames.size()).planes().getFirst().memory();
      frames.add(Frame.wrap(layout, inputs.apply((int) layout.byteSize()).copyFrom(noise)));
    }
    Frame out = Frame.wrap(pipeline.output(), outputs.apply((int) pipeline.output().byteSize()));
    pipeline.run(frames, out);
    return Frames.bytes(out);
  }

  @Test
  void compiledVectorCodeGivesWhatTheScalarKernelsGive() throws Exception {
    Pipeline pipeline =
        Pipeline.from(FrameLayout.of(PixelFormat.NV12, 700, 40))
            .scale(500, 30)
            .to(PixelFormat.BGRA);
    // A virtual thread cannot count its own allocations.
    FutureTask<Boolean> warmUp = new FutureTask<>(() -> pipeline.warmUp(Duration.ofSeconds(20)));
    Thread.startVirtualThread(warmUp);
    // A busy JIT may not finish in time. BoxingCheck shows that twins compile, with no clock.
    if (warmUp.get()) {
      assertThat(pipeline.explain()).contains(" vector ").doesNotContain("scalar for now");
    }
    assertThat(pipeline.explain())
        .doesNotContain("does not count allocations", "does not work", "was stopped");
    pipeline.plan().computations().forEach(stage -> compare(stage, 7));
  }
}
