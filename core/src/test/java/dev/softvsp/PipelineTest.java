package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Rotation;
import dev.softvsp.threads.Tenant;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
  private static final FrameLayout NV12 = FrameLayout.of(PixelFormat.NV12, 64, 48);

  @Test
  void streamingMatchesTheReferenceRunnerWhateverTheThreadsAndEarlierFrames() {
    for (int seed = 0; seed < 400; seed++) {
      Pipeline pipeline = new RandomPipelines(seed).next();
      Frame in = Frames.noise(pipeline.input(), seed);
      Frames.run(pipeline, Frames.noise(pipeline.input(), ~seed));
      byte[] out = new byte[(int) pipeline.output().byteSize()];
      new Random(seed).nextBytes(out);
      pipeline.withThreads(1 + seed % 3).run(in, Frame.wrap(pipeline.output(), out));
      assertThat(Arrays.mismatch(out, ReferenceRunner.run(pipeline, in)))
          .as("seed %d", seed)
          .isEqualTo(-1);
    }
  }

  @Test
  void manyThreadsShareOnePipeline() {
    Pipeline pipeline =
        Pipeline.from(NV12).scale(40, 70).rotate(Rotation.CLOCKWISE_90).to(PixelFormat.RGB);
    IntFunction<int[]> result =
        seed -> Frames.bytes(Frames.run(pipeline, Frames.noise(NV12, seed)));
    List<int[]> expected = IntStream.range(0, 100).mapToObj(result).toList();
    assertThat(IntStream.range(0, 100).parallel().mapToObj(result).toList())
        .containsExactlyElementsOf(expected);
  }

  @Test
  void confinedMemoryRunsOnTheCallingThread() {
    FrameLayout layout = NV12.withSize(512, 2048);
    Pipeline pipeline = Pipeline.from(layout).to(PixelFormat.BGRA);
    Frame in = Frames.noise(layout, 1);
    try (Arena arena = Arena.ofConfined()) {
      Frame out = Frame.wrap(pipeline.output(), arena.allocate(pipeline.output().byteSize()));
      pipeline.withThreads(4).run(in, out);
      assertThat(Arrays.equals(Frames.bytes(out), Frames.bytes(Frames.run(pipeline, in)))).isTrue();
    }
  }

  @Test
  void helperThreadsKeepNothingOfTheCaller() throws Exception {
    FrameLayout layout = NV12.withSize(64, 4096);
    Pipeline pipeline = Pipeline.from(layout).to(PixelFormat.BGRA).withThreads(32);
    ClassLoader tenants =
        new Tenant()
            .call(
                () -> {
                  Frames.run(pipeline, Frames.noise(layout, 1));
                  return Thread.currentThread().getContextClassLoader();
                });
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> thread.getName().startsWith("softvsp-band-"))
        .isNotEmpty()
        .noneMatch(thread -> thread.getContextClassLoader() == tenants);
  }

  @ParameterizedTest
  @CsvSource({
    "NV12, BGRA",
    "BGRA, RGB",
    "RGB, BGR",
    "I420, NV12",
    "YUYV, I420",
    "BGRA, NV12",
    "GREY, GREY"
  })
  void rowsOfAnyWidthSpoilNoNeighbour(PixelFormat from, PixelFormat to) {
    FrameLayout layout = FrameLayout.of(from, 333, 70);
    Pipeline pipeline = Pipeline.from(layout).flipHorizontal().to(to).withThreads(3);
    Frame in = Frames.noise(layout, 1);
    for (Consumer<Pipeline> kernels :
        List.<Consumer<Pipeline>>of(Frames::useScalar, Frames::useVector)) {
      kernels.accept(pipeline);
      // The output lies in a larger picture: first beside other columns, then only between rows.
      for (int margin : new int[] {200, 0}) {
        FrameLayout canvas = pipeline.output().withSize(333 + 2 * margin, 80);
        Frame actual = Frames.noise(canvas, 2);
        pipeline.run(in, actual.crop(margin, 4, 333, 70));
        Frame expected = Frames.noise(canvas, 2);
        Frame alone = Frame.wrap(pipeline.output(), ReferenceRunner.run(pipeline, in));
        Pipeline.from(alone.layout())
            .to(alone.layout())
            .run(alone, expected.crop(margin, 4, 333, 70));
        assertThat(Arrays.mismatch(Frames.bytes(actual), Frames.bytes(expected))).isEqualTo(-1);
      }
    }
  }

  @Test
  void sixteenBitPixelsTakeTheNearestLevelOrOnHardwareTheTopBits() {
    Frame rgb = Frames.noise(PixelFormat.RGB, 999, 1);
    int[] in = Frames.bytes(rgb);
    int[] rounded = Frames.bytes(Frames.convert(rgb, PixelFormat.RGB565));
    int[] truncated = Frames.hardware(rgb, PixelFormat.RGB565);
    for (int x = 0; x < 999; x++) {
      int[] pixel = Arrays.copyOfRange(in, 3 * x, 3 * x + 3);
      assertThat(rounded[2 * x] | rounded[2 * x + 1] << 8)
          .isEqualTo(
              Math.round(pixel[0] * 31 / 255f) << 11
                  | Math.round(pixel[1] * 63 / 255f) << 5
                  | Math.round(pixel[2] * 31 / 255f));
      assertThat(truncated[2 * x] | truncated[2 * x + 1] << 8)
          .isEqualTo(pixel[0] / 8 << 11 | pixel[1] / 4 << 5 | pixel[2] / 8);
    }
  }

  @Test
  void reorderedPixelsStayPacked() {
    for (PixelFormat format :
        List.of(PixelFormat.RGBA, PixelFormat.ARGB, PixelFormat.XBGR, PixelFormat.RGB)) {
      assertThat(Pipeline.from(NV12.withFormat(PixelFormat.BGR)).to(format).plan().computations())
          .hasSize(1);
      assertThat(Pipeline.from(NV12.withFormat(format)).to(PixelFormat.BGRA).plan().computations())
          .hasSize(1);
    }
  }

  @Test
  void worksInPlace() {
    Frame frame = Frames.of(PixelFormat.GREY, 1, 4, 1, 2, 3, 4);
    Pipeline.from(frame.layout()).flipVertical().to(PixelFormat.GREY).run(frame, frame);
    assertThat(Frames.bytes(frame)).containsExactly(4, 3, 2, 1);
  }

  @Test
  void mistakesAreReportedWhenBuilding() {
    PipelineBuilder builder = Pipeline.from(NV12);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.crop(60, 0, 8, 8))
        .withMessage("the crop 8x8+60+0 does not fit in the 64x48 picture");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.scale(0, 8))
        .withMessage("the size is 0x8; each side must be 1 to 65536");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.to(NV12.withSize(8, 8)))
        .withMessage("the picture is 64x48 but the output is 8x8 NV12; scale or crop it first");
  }

  @Test
  void framesOfAnotherLayoutAreRefused() {
    Pipeline pipeline = Pipeline.from(NV12).to(PixelFormat.BGRA);
    Frame in = Frame.allocate(NV12);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pipeline.run(in, in))
        .withMessage("the output frame is 64x48 NV12, but the pipeline was built for 64x48 BGRA");
    Frame readOnly =
        Frame.wrap(pipeline.output(), ByteBuffer.allocate(64 * 48 * 4).asReadOnlyBuffer());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pipeline.run(in, readOnly))
        .withMessageContaining("read-only");
  }

  @Test
  void copyingNeedsNoKernel() {
    for (PixelFormat format :
        List.of(
            PixelFormat.NV12,
            PixelFormat.YUYV,
            PixelFormat.BGRA,
            PixelFormat.RGB,
            PixelFormat.I420)) {
      assertThat(Pipeline.from(NV12.withFormat(format)).to(format).plan().computations()).isEmpty();
    }
  }
}
