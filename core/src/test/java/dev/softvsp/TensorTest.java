package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TensorTest {
  private static final int WIDTH = 131;
  private static final int HEIGHT = 70;
  private final Frame rgb = Frames.noise(PixelFormat.RGB, WIDTH, HEIGHT);

  @ParameterizedTest
  @CsvSource({
    "RGB_PLANAR, true, false",
    "BGR_PLANAR, true, true",
    "RGB, false, false",
    "BGR, false, true"
  })
  void eachOrderHasTheNormalisedSamples(PixelFormat format, boolean planar, boolean blueFirst) {
    double[] means = {0.485, 0.456, 0.406};
    double[] deviations = {0.229, 0.224, 0.225};
    int[] samples = Frames.bytes(rgb);
    float[] expected = new float[samples.length];
    for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
      for (int c = 0; c < 3; c++) {
        double sample = samples[3 * pixel + (blueFirst ? 2 - c : c)] / 255.0;
        expected[planar ? c * WIDTH * HEIGHT + pixel : 3 * pixel + c] =
            (float) ((sample - means[c]) / deviations[c]);
      }
    }
    TensorPipeline tensor = Pipeline.from(rgb.layout()).toTensor(format, means, deviations);
    assertThat(tensor.run(rgb)).containsExactly(expected, within(1e-6f));
    assertThat(tensor.withThreads(2).run(rgb)).isEqualTo(tensor.run(rgb));
    assertThat(tensor.shape())
        .isEqualTo(planar ? new long[] {1, 3, HEIGHT, WIDTH} : new long[] {1, HEIGHT, WIDTH, 3});
  }

  @Test
  void videoGreyRunsFromZeroToOne() {
    Frame video = Frames.of(PixelFormat.I420, 2, 1, 16, 235, 128, 128);
    assertThat(Pipeline.from(video.layout()).toTensor(PixelFormat.GREY).run(video))
        .containsExactly(0, 1);
  }

  @Test
  void aBufferOfEitherOrderIsFilledFromItsPositionAndNoFurther() {
    TensorPipeline tensor = Pipeline.from(rgb.layout()).toTensor(PixelFormat.RGB_PLANAR);
    float[] expected = new float[tensor.size() + 200];
    System.arraycopy(tensor.run(rgb), 0, expected, 1, tensor.size());
    int bytes = Float.BYTES * expected.length;
    for (FloatBuffer buffer :
        List.of(
            FloatBuffer.allocate(expected.length),
            ByteBuffer.allocate(bytes).asFloatBuffer(),
            ByteBuffer.allocateDirect(bytes).asFloatBuffer(),
            ByteBuffer.allocateDirect(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer())) {
      tensor.run(rgb, buffer.position(1));
      assertThat(buffer.position()).isOne();
      float[] actual = new float[expected.length];
      buffer.get(0, actual);
      assertThat(actual).isEqualTo(expected);
    }
  }

  @Test
  void mistakesAreNamed() {
    PipelineBuilder picture = Pipeline.from(rgb.layout());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> picture.toTensor(PixelFormat.NV12))
        .withMessageContaining("RGB_PLANAR");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> picture.toTensor(PixelFormat.RGB, new double[3], new double[3]))
        .withMessageContaining("positive deviations");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> picture.toTensor(PixelFormat.RGB).run(rgb, FloatBuffer.allocate(5)))
        .withMessageContaining("room for 5");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Pipeline.from(FrameLayout.of(PixelFormat.RGB, 20_000, 1)).toTensor(PixelFormat.RGB))
        .withMessageContaining("16384");
  }
}
