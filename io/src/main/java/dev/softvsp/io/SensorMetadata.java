package dev.softvsp.io;

import dev.softvsp.io.metadata.MetadataKey;
import dev.softvsp.io.metadata.MetadataValues;
import dev.softvsp.ops.Development;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Tells what the camera knew about one raw frame, for developing it or writing it as a DNG.
 * Immutable; read it with {@link MetadataReader}, or start from {@link #EMPTY}. Each {@code with}
 * method throws {@link IllegalArgumentException} for a value that makes no sense.
 */
public final class SensorMetadata {
  /** Has no values. */
  public static final SensorMetadata EMPTY = new SensorMetadata(MetadataValues.NONE);

  private final MetadataValues values;

  SensorMetadata(MetadataValues values) {
    this.values = values;
  }

  MetadataValues values() {
    return values;
  }

  private SensorMetadata withNumbers(MetadataKey key, double... numbers) {
    return new SensorMetadata(
        values.with(key, Arrays.stream(numbers).mapToObj(Double::toString).toList()));
  }

  /** Returns this with one black level, on a scale of 65536 whatever the depth. */
  public SensorMetadata withBlackLevel(int level) {
    return withBlackLevels(level, level, level, level);
  }

  /** Returns this with a black level for red, the green in red's rows, the other green and blue. */
  public SensorMetadata withBlackLevels(int red, int greenByRed, int greenByBlue, int blue) {
    return withNumbers(MetadataKey.BLACK_LEVELS, red, greenByRed, greenByBlue, blue);
  }

  /** Returns this with a white balance: the gains of red and blue, relative to green. */
  public SensorMetadata withGains(double red, double blue) {
    return withNumbers(MetadataKey.GAINS, red, blue);
  }

  /** Returns this with a matrix from balanced camera RGB to linear sRGB, row by row. */
  public SensorMetadata withMatrix(double... rows) {
    return withNumbers(MetadataKey.MATRIX, rows);
  }

  /** Returns this with the light's colour temperature, in kelvin. */
  public SensorMetadata withColorTemperature(double kelvin) {
    return withNumbers(MetadataKey.TEMPERATURE, kelvin);
  }

  /** Returns this with how long the frame was exposed, to the microsecond. */
  public SensorMetadata withExposureTime(Duration time) {
    return withNumbers(MetadataKey.EXPOSURE_TIME, (double) TimeUnit.MICROSECONDS.convert(time));
  }

  /** Returns this with the sensor's gain. */
  public SensorMetadata withAnalogueGain(double gain) {
    return withNumbers(MetadataKey.ANALOGUE_GAIN, gain);
  }

  /** Returns the four black levels, as {@link #withBlackLevels} takes them. */
  public Optional<List<Integer>> blackLevels() {
    return values.blackLevels();
  }

  /** Returns the gains of red and of blue. */
  public Optional<List<Double>> gains() {
    return values.all(MetadataKey.GAINS, BigDecimal::doubleValue);
  }

  /** Returns the nine numbers of the colour matrix, row by row. */
  public Optional<List<Double>> matrix() {
    return values.all(MetadataKey.MATRIX, BigDecimal::doubleValue);
  }

  /** Returns the light's colour temperature, in kelvin. A recorded 0 means that it is unknown. */
  public Optional<Double> colorTemperature() {
    return values
        .one(MetadataKey.TEMPERATURE, BigDecimal::doubleValue)
        .filter(kelvin -> kelvin > 0);
  }

  /** Returns how long the frame was exposed. */
  public Optional<Duration> exposureTime() {
    return values.one(MetadataKey.EXPOSURE_TIME, SensorMetadata::microseconds);
  }

  /** Returns the sensor's gain; ISO is 100 times this. */
  public Optional<Double> analogueGain() {
    return values.one(MetadataKey.ANALOGUE_GAIN, BigDecimal::doubleValue);
  }

  /** Returns the gain that the camera gave its own pictures. The samples do not have it. */
  public Optional<Double> digitalGain() {
    return values.one(MetadataKey.DIGITAL_GAIN, BigDecimal::doubleValue);
  }

  /** Returns the time from one frame to the next. */
  public Optional<Duration> frameDuration() {
    return values.one(MetadataKey.FRAME_DURATION, SensorMetadata::microseconds);
  }

  /** Returns the frame's time, in nanoseconds since the machine started. */
  public Optional<Long> timestamp() {
    return values.one(MetadataKey.TIMESTAMP, BigDecimal::longValue);
  }

  /** Returns a development with whichever of black levels, gains and matrix are known here. */
  public Development applyTo(Development base) {
    return values.applyTo(base);
  }

  private static Duration microseconds(BigDecimal count) {
    return Duration.of(Math.round(count.doubleValue()), ChronoUnit.MICROS);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SensorMetadata that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "SensorMetadata" + values.numbers();
  }
}
