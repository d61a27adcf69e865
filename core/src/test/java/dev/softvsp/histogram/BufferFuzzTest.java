package dev.softvsp.histogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Any bytes are either refused for their length, or are a histogram that survives being stored. */
class BufferFuzzTest {
  @FuzzTest(maxDuration = "2m")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  void fuzz(byte[] bytes) {
    readInEveryWay(bytes);
  }

  @Test
  void seededBuffersAreReadOrRefused() {
    Random random = new Random(1);
    for (int length : new int[] {0, 1, 263, 264, 776, 792, 800, 1032, 1088, 1089}) {
      byte[] bytes = new byte[length];
      for (int i = 0; i < 20; i++) {
        random.nextBytes(bytes);
        readInEveryWay(bytes);
      }
    }
  }

  private static void readInEveryWay(byte[] bytes) {
    for (HistogramLayout layout : HistogramLayout.values()) {
      for (HistogramMode mode : HistogramMode.values()) {
        check(
            bytes,
            layout.byteSize(mode),
            in -> ChannelHistogram.fromBytes(in, layout, mode),
            read -> read.toBytes(layout));
      }
      check(
          bytes,
          layout.hueByteSize(),
          in -> HueHistogram.fromBytes(in, layout),
          read -> read.toBytes(layout));
    }
  }

  private static <H> void check(
      byte[] bytes, int size, Function<byte[], H> read, Function<H, byte[]> write) {
    if (bytes.length != size) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> read.apply(bytes))
          .withMessageContaining(size + " bytes, but got " + bytes.length);
    }
    H histogram = read.apply(Arrays.copyOf(bytes, size));
    assertThat(read.apply(write.apply(histogram)))
        .isEqualTo(histogram)
        .hasSameHashCodeAs(histogram);
  }
}
