package dev.softvsp.histogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.softvsp.Frames;
import dev.softvsp.Measurements;
import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProbeTest {
  private static <H> H measure(Frame frame, Probe<H> probe) {
    return Pipeline.from(frame.layout())
        .measure(probe)
        .toMeter()
        .withThreads(2)
        .run(frame)
        .get(probe);
  }

  private static int word(byte[] buffer, int index) {
    return ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN).getInt(4 * index);
  }

  @ParameterizedTest
  @EnumSource
  void eachModeCountsTheSampledPixels(HistogramMode mode) {
    Frame frame = Frames.noise(PixelFormat.RGB, 50, 90);
    int[] rgb = Frames.bytes(frame);
    ChannelHistogram histogram =
        measure(frame, new ChannelProbe(mode, new Sampling(3, 5, 99, 70, 2, 4), false));
    for (int channel = 0; channel < mode.channelCount(); channel++) {
      List<Integer> values = new ArrayList<>();
      for (int y = 5; y < 75; y += 4) {
        for (int at = 3 * (50 * y + 3); at < 150 * (y + 1); at += 6) {
          values.add(
              switch (mode) {
                case CHANNELS_64 -> rgb[at + channel];
                case LUMA_256 -> rgb[at + 1];
                default -> Arrays.stream(rgb, at, at + 3).max().orElseThrow();
              });
        }
      }
      long[] bins = new long[mode.binCount()];
      values.forEach(value -> bins[value / (256 / bins.length)]++);
      assertThat(histogram.bins(channel)).isEqualTo(bins);
      long sum = values.stream().mapToLong(value -> value).sum();
      assertThat(histogram.statistics(channel))
          .contains(new Statistics(Collections.min(values), Collections.max(values), sum));
    }
    assertThat(
            ChannelHistogram.fromBytes(
                histogram.toBytes(HistogramLayout.V4L2), HistogramLayout.V4L2, mode))
        .isEqualTo(histogram);
    byte[] managerBuffer = histogram.toBytes(HistogramLayout.VSP_MANAGER);
    assertThat(ChannelHistogram.fromBytes(managerBuffer, HistogramLayout.VSP_MANAGER, mode).bins(0))
        .isEqualTo(histogram.bins(0));
  }

  /**
   * Nearly every pixel of a row has one value, so that its count nears the limit of a 16-bit
   * counter.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 511, 512, 513, 1920, 65023, 65024, 65536})
  void sixtyFourBinsCountRowsOfAnyWidth(int width) {
    Frame frame = Frames.grey(width, 3, (x, y) -> y > 0 || x == 0 ? 203 : x == width - 1 ? 2 : 254);
    long[] bins = new long[64];
    IntSummaryStatistics values =
        Arrays.stream(Frames.bytes(frame)).peek(value -> bins[value / 4]++).summaryStatistics();
    ChannelProbe probe = ChannelProbe.of(HistogramMode.CHANNELS_64);
    Pipeline pipeline = Pipeline.from(frame.layout()).measure(probe).to(PixelFormat.GREY);
    for (Consumer<Pipeline> kernels :
        List.<Consumer<Pipeline>>of(Frames::useScalar, Frames::useVector)) {
      kernels.accept(pipeline);
      ChannelHistogram histogram = pipeline.run(frame, Frame.allocate(frame.layout())).get(probe);
      assertThat(histogram.bins(1)).isEqualTo(bins);
      assertThat(histogram.statistics(1))
          .contains(new Statistics(values.getMin(), values.getMax(), values.getSum()));
    }
  }

  @Test
  void buffersHaveTheirPublishedLayouts() {
    Frame frame = Frames.of(PixelFormat.YUV24, 2, 1, 8, 100, 200, 9, 130, 200);
    byte[] v4l2 =
        measure(frame, new ChannelProbe(HistogramMode.CHANNELS_64, Sampling.ALL, true))
            .toBytes(HistogramLayout.V4L2);
    assertThat(v4l2).hasSize(792);
    assertThat(IntStream.of(0, 1, 2, 3, 4, 5, 6 + 50, 70 + 2, 134 + 25).map(i -> word(v4l2, i)))
        .containsExactly(0x480048, 0x090008, 0x1C0002, 144, 17, 30, 2, 2, 1);
    byte[] managerBuffer =
        measure(frame, ChannelProbe.of(HistogramMode.MAX_RGB_64))
            .toBytes(HistogramLayout.VSP_MANAGER);
    assertThat(managerBuffer).hasSize(1088);
    assertThat(word(managerBuffer, 64 + 50)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "15, 0, 16, 0",
    "20, 0, 16, 0",
    "21, 0, 16, 0",
    "35, 0, 8, 8",
    "49, 0, 1, 15",
    "50, 0, 0, 16",
    "0, 5, 7, 9",
    "250, 5, 10, 6"
  })
  void huesInAGapAreShared(int hue, int area, int own, int next) {
    HueAreas areas = new HueAreas(List.of(10, 20, 50, 60, 100, 110, 150, 160, 200, 210, 230, 240));
    HueHistogram histogram =
        measure(Frames.of(PixelFormat.HSV, 1, 1, hue, 77, 5), new HueProbe(areas, Sampling.ALL));
    assertThat(histogram.weights(area)[9]).isEqualTo(own);
    assertThat(histogram.weights((area + 1) % 6)[9]).isEqualTo(next);
    assertThat(histogram.saturation()).contains(new Statistics(77, 77, 77));
    assertThat(word(histogram.toBytes(HistogramLayout.V4L2), 2 + 32 * area + 9)).isEqualTo(own);
  }

  @Test
  void probesSeeThePictureAtTheirPlaceInThePipeline() {
    Frame frame = Frames.grey(600, 2000, (_, y) -> y < 500 ? 10 : 20);
    ChannelProbe before = ChannelProbe.of(HistogramMode.LUMA_256);
    ChannelProbe after = ChannelProbe.of(HistogramMode.LUMA_256);
    Pipeline pipeline =
        Pipeline.from(frame.layout())
            .measure(before)
            .flipVertical()
            .crop(0, 0, 10, 1600)
            .measure(after)
            .to(PixelFormat.GREY);
    for (int run = 0; run < 2; run++) {
      Measurements measurements = pipeline.run(frame, Frame.allocate(pipeline.output()));
      assertThat(measurements.get(before).bins(0)[10]).isEqualTo(300_000);
      assertThat(measurements.get(after).bins(0)[10]).isEqualTo(1000);
    }
  }

  @Test
  void aWindowOutsideThePictureCountsNothing() {
    Sampling outside = Sampling.ALL.withWindow(9, 0, 4, 4);
    ChannelProbe probe = new ChannelProbe(HistogramMode.LUMA_256, outside, false);
    assertThat(measure(Frames.noise(PixelFormat.GREY, 4, 4), probe).bins(0)).containsOnly(0);
  }

  @Test
  void hueBoundsMustRise() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new HueAreas(List.of(30, 20, 50, 60, 100, 110, 150, 160, 200, 210, 230, 240)))
        .withMessageContaining("20 follows 30");
  }
}
