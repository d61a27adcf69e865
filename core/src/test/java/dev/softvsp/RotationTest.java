package dev.softvsp;

import static dev.softvsp.Frames.apply;
import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Scan;
import dev.softvsp.ops.Rotation;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RotationTest {
  private static final int WIDTH = 131;
  private static final int HEIGHT = 70;

  @ParameterizedTest
  @EnumSource
  void allEightOrientationsPutEachPixelInItsPlace(Rotation rotation) {
    Frame in = Frames.noise(PixelFormat.RGBA, WIDTH, HEIGHT);
    int[] source = Frames.bytes(in);
    int width = rotation.ordinal() % 2 == 0 ? WIDTH : HEIGHT;
    for (boolean mirror : new boolean[] {false, true}) {
      int[] expected = new int[source.length];
      for (int i = 0; i < expected.length; i++) {
        int u = mirror ? width - 1 - i / 4 % width : i / 4 % width;
        int v = i / 4 / width;
        int pixel =
            switch (rotation) {
              case NONE -> v * WIDTH + u;
              case CLOCKWISE_90 -> (HEIGHT - 1 - u) * WIDTH + v;
              case CLOCKWISE_180 -> (HEIGHT - 1 - v) * WIDTH + WIDTH - 1 - u;
              case CLOCKWISE_270 -> u * WIDTH + WIDTH - 1 - v;
            };
        expected[i] = source[4 * pixel + i % 4];
      }
      int[] actual =
          apply(in, b -> mirror ? b.rotate(rotation).flipHorizontal() : b.rotate(rotation));
      assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
    }
  }

  @Test
  void rotatingNv12LosesNothing() {
    Frame in = Frames.of(PixelFormat.NV12, 4, 2, 1, 2, 3, 4, 5, 6, 7, 8, 10, 20, 30, 40);
    assertThat(apply(in, b -> b.rotate(Rotation.CLOCKWISE_90)))
        .containsExactly(5, 1, 6, 2, 7, 3, 8, 4, 10, 20, 30, 40);
    assertThat(apply(in, PipelineBuilder::flipHorizontal))
        .containsExactly(4, 3, 2, 1, 8, 7, 6, 5, 30, 40, 10, 20);
  }

  @Test
  void operationsMayFollowARotation() {
    Frame in = Frames.of(PixelFormat.GREY, 3, 2, 1, 2, 3, 4, 5, 6);
    assertThat(
            apply(
                in,
                b ->
                    b.rotate(Rotation.CLOCKWISE_90)
                        .crop(0, 1, 2, 2)
                        .rotate(Rotation.CLOCKWISE_270)))
        .containsExactly(2, 3, 5, 6);
  }

  @Test
  void flippingFieldsExchangesTheirOrder() {
    FrameLayout layout = FrameLayout.of(PixelFormat.NV12, 8, 8).withScan(Scan.TOP_FIELD_FIRST);
    assertThat(Pipeline.from(layout).flipVertical().outputLayout(PixelFormat.NV12).scan())
        .isEqualTo(Scan.BOTTOM_FIELD_FIRST);
  }
}
