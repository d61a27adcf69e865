package dev.softvsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Development;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuningTest {
  private static final int BLACK = 3200;
  private static final int WIDTH = 640;
  private static final int HEIGHT = 480;
  private static final int PATCH = 32;
  private static final int[][] CHART = {
    {175, 54, 60},
    {70, 148, 73},
    {56, 61, 150},
    {231, 199, 31},
    {122, 122, 121},
    {30, 30, 30},
    {200, 200, 200}
  };

  @TempDir Path folder;

  private static double vignette(double x, double y) {
    return 1 + 2 * (x - 0.45) * (x - 0.45) + 3 * (y - 0.5) * (y - 0.5);
  }

  private static String table(int columns, int rows, DoubleBinaryOperator gain) {
    return IntStream.range(0, rows)
        .boxed()
        .flatMap(
            y ->
                IntStream.range(0, columns)
                    .mapToObj(x -> gain.applyAsDouble((x + 0.5) / columns, (y + 0.5) / rows)))
        .toList()
        .toString();
  }

  /** At 4000 K: gains of 2 and 1.6, each row of the matrix a cyclic shift of 1.5, -0.25, -0.25. */
  static String camera(int columns, int rows) {
    return """
    {"version": 2.0, "algorithms": [
      {"rpi.black_level": {"black_level": %d}},
      {"rpi.agc": {"other": [true, null, "text"]}},
      {"rpi.awb": {"ct_curve": [3000, 0.6, 0.525, 5000, 0.4, 0.725, 8000, 0.3, 0.9]}},
      {"rpi.alsc": {"luminance_strength": 0.5, "luminance_lut": %s,
        "calibrations_Cr": [{"ct": 3000, "table": %s}, {"ct": 5000, "table": %s}],
        "calibrations_Cb": [{"ct": 5000, "table": %s},]}},
      {"rpi.contrast": {"gamma_curve": [0, 0, 13107, 39321, 65535, 65535]}},
      {"rpi.ccm": {"ccms": [{"ct": 3000, "ccm": [2, -0.5, -0.5, -0.5, 2, -0.5, -0.5, -0.5, 2]},
        {"ct": 5000, "ccm": [1, 0, 0, 0, 1, 0, 0, 0, 1]}]}}]}
    """
        .formatted(
            BLACK,
            table(columns, rows, TuningTest::vignette),
            table(columns, rows, (x, _) -> 2 + 0.8 * x),
            table(columns, rows, (_, _) -> 2),
            table(columns, rows, (_, y) -> 3 + 0.3 * y));
  }

  private Tuning read(String text) throws IOException {
    return Tuning.read(Files.writeString(folder.resolve("camera.json"), text));
  }

  private static int[] patchAt(int x, int y) {
    return CHART[(x / PATCH + 3 * (y / PATCH)) % CHART.length];
  }

  /**
   * Takes a pixel of the chart backwards through the curve, the matrix, the gains and the shading.
   */
  private static double sensed(int x, int y, int columns, int rows) {
    double[] light =
        Arrays.stream(patchAt(x, y))
            .mapToDouble(level -> level / 255.0)
            .map(tone -> tone < 0.6 ? tone / 3 : 0.2 + 2 * (tone - 0.6))
            .toArray();
    int color = x % 2 + y % 2;
    double balanced = (light[color] + Arrays.stream(light).sum() / 4) / 1.75;
    double left = 0.5 / columns;
    double top = 0.5 / rows;
    double across = Math.clamp((x + 0.5) / WIDTH, left, 1 - left);
    double down = Math.clamp((y + 0.5) / HEIGHT, top, 1 - top);
    double[] gains = {
      2 * (2 + 0.4 * across) / (2 + 0.4 * left), 1, 1.6 * (3 + 0.3 * down) / (3 + 0.3 * top)
    };
    return balanced / gains[color] / ((1 + vignette(across, down)) / 2);
  }

  @ParameterizedTest
  @CsvSource({"32, 32", "16, 12"})
  void aChartComesBackWithinTwoLevelsEverywhere(int columns, int rows) throws IOException {
    FrameLayout layout = FrameLayout.of(PixelFormat.RGGB_16, WIDTH, HEIGHT);
    ByteBuffer samples = ByteBuffer.allocate(2 * WIDTH * HEIGHT).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      samples.putShort(
          (short)
              Math.round(BLACK + (65535 - BLACK) * sensed(i % WIDTH, i / WIDTH, columns, rows)));
    }
    Development settings =
        read(camera(columns, rows)).development(SensorMetadata.EMPTY.withGains(2, 1.6));
    Frame out = Frame.allocate(layout.withFormat(PixelFormat.RGB));
    Pipeline.fromRaw(layout)
        .develop(settings)
        .to(out.layout())
        .run(Frame.wrap(layout, samples.array()), out);

    byte[] pixels = out.toByteArray();
    for (int y = PATCH / 4; y < HEIGHT; y += PATCH / 2) {
      for (int x = PATCH / 4; x < WIDTH; x += PATCH / 2) {
        for (int c = 0; c < 3; c++) {
          assertThat(pixels[3 * (y * WIDTH + x) + c] & 0xFF)
              .as("%d,%d", x, y)
              .isCloseTo(patchAt(x, y)[c], within(2));
        }
      }
    }
  }

  @Test
  void gainsAndTemperatureGiveEachOther() throws IOException {
    Tuning tuning = read(camera(16, 12));
    SensorMetadata offTheCurve = SensorMetadata.EMPTY.withGains(1 / 0.52, 1 / 0.645);
    assertThat(tuning.complete(offTheCurve).colorTemperature().orElseThrow())
        .isCloseTo(4000, within(0.01));
    assertThat(
            tuning.complete(SensorMetadata.EMPTY.withColorTemperature(4000)).gains().orElseThrow())
        .containsExactly(2.0, 1.6);
    assertThat(tuning.complete(SensorMetadata.EMPTY.withGains(0.5, 9)).colorTemperature())
        .contains(3000.0);
  }

  @Test
  void whatWasRecordedWins() throws IOException {
    Tuning tuning = read(camera(16, 12));
    SensorMetadata daylight =
        SensorMetadata.EMPTY.withGains(2, 1.6).withColorTemperature(9000).withBlackLevel(7);
    assertThat(tuning.complete(daylight)).isEqualTo(daylight.withMatrix(1, 0, 0, 0, 1, 0, 0, 0, 1));
    SensorMetadata whole = daylight.withMatrix(9, 8, 7, 6, 5, 4, 3, 2, 1);
    assertThat(tuning.complete(whole)).isEqualTo(whole);
  }

  @Test
  void aCroppedModeTakesItsPartOfTheShading() throws IOException {
    Tuning middle = read(camera(32, 32)).withSensorArea(0.25, 0.25, 0.5, 0.5);
    assertThat(middle.development(SensorMetadata.EMPTY).shading().gain(1, 0.9, 0.1))
        .isCloseTo((1 + vignette(0.7, 0.3)) / 2, within(0.001));
  }

  @Test
  void aVersion1MonoFileWithAnUncalibratedLensWorks() throws IOException {
    Development settings =
        read("{\"rpi.alsc\": {\"corner_strength\": 4}}").development(SensorMetadata.EMPTY);
    assertThat(settings.matrix()).isEqualTo(Development.NEUTRAL.matrix());
    assertThat(settings.toneCurve()).isEmpty();
    // The corner cell's centre is 31/32 of the way out, where tan squared would be 1.
    assertThat(settings.shading().gain(1, 0, 0))
        .isCloseTo(Math.pow(1 + 31 * 31 / 1024.0, 2), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"ColourGains": [1, 2]}                                  | not a Raspberry Pi tuning file
          {"rpi.ccm": {"ccms": [{"ct": 5000, "ccm": [1, 0]}]}}     | rpi.ccm.ccms must be matrices of 9
          {"rpi.alsc": {"luminance_lut": [1, 1]}}                  | 32x32
          {"rpi.alsc": {"calibrations_Cr": [{"ct": 3000}]}}        | 32x32
          {"rpi.awb": {"ct_curve": [5000, 1, 1, 3000, 1, 1]}}      | rising order
          {"rpi.contrast": {"gamma_curve": [9, 0, 8, 1]}}          | inputs rising
          {"rpi.black_level": {"black_level": "dark"}}             | black_level must be from 0 to 65535
          {"rpi.awb":                                              | cannot read the JSON
          """)
  void aFaultIsNamed(String text, String message) {
    assertThatIOException()
        .isThrownBy(() -> read(text))
        .withMessageContainingAll("camera.json", message);
  }

  @Test
  void theLimitsHold() {
    assertThatIOException()
        .isThrownBy(() -> read("[".repeat(33)))
        .withMessageContaining("32 levels");
    assertThatIOException()
        .isThrownBy(() -> read("[" + "1,".repeat(3 << 20) + "]"))
        .withMessageContaining("4 MiB");
  }
}
