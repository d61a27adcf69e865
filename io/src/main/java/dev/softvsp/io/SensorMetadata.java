package dev.softvsp.io;

import dev.softvsp.io.metadata.Key;
import dev.softvsp.ops.Development;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Tells what the camera knew about one raw frame, for developing it or writing it as a DNG.
 * Immutable; read it with {@link MetadataFile}, or start from {@link #EMPTY}. A wither throws
 * {@link IllegalArgumentException} for a value that makes no sense.
 */
public final class SensorMetadata {
  /** Knows nothing. */
  public static final SensorMetadata EMPTY = new SensorMetadata(Map.of());

  private final Map<Key, List<BigDecimal>> values;

  private SensorMetadata(Map<Key, List<BigDecimal>> values) {
    this.values = values;
  }

  SensorMetadata with(Key key, List<String> words) {
    Map<Key, List<BigDecimal>> changed = new EnumMap<>(Key.class);
    changed.putAll(values);
    changed.put(key, key.parse(words).stream().map(BigDecimal::stripTrailingZeros).toList());
    return new SensorMetadata(changed);
  }

  private SensorMetadata withNumbers(Key key, double... numbers) {
    return with(key, Arrays.stream(numbers).mapToObj(Double::toString).toList());
  }

  /** Returns this with one black level, on a scale of 65536 whatever the depth. */
  public SensorMetadata withBlackLevel(int level) {
    return withBlackLevels(level, level, level, level);
  }

  /** Returns this with a black level for red, the green in red's rows, the other green and blue. */
  public SensorMetadata withBlackLevels(int red, int greenByRed, int greenByBlue, int blue) {
    return withNumbers(Key.BLACK_LEVELS, red, greenByRed, greenByBlue, blue);
  }

  /** Returns this with a white balance: the gains of red and blue, relative to green. */
  public SensorMetadata withGains(double red, double blue) {
    return withNumbers(Key.GAINS, red, blue);
  }

  /** Returns this with a matrix from balanced camera RGB to linear sRGB, row by row. */
  public SensorMetadata withMatrix(double... rows) {
    return withNumbers(Key.MATRIX, rows);
  }

  /** Returns the four black levels, as {@link #withBlackLevels} takes them. */
  public Optional<List<Integer>> blackLevels() {
    return all(Key.BLACK_LEVELS, level -> Math.round(level.floatValue()));
  }

  /** Returns the gains of red and of blue. */
  public Optional<List<Double>> gains() {
    return all(Key.GAINS, BigDecimal::doubleValue);
  }

  /** Returns the nine numbers of the colour matrix, row by row. */
  public Optional<List<Double>> matrix() {
    return all(Key.MATRIX, BigDecimal::doubleValue);
  }

  /** Returns how long the frame was exposed. */
  public Optional<Duration> exposureTime() {
    return one(Key.EXPOSURE_TIME, SensorMetadata::microseconds);
  }

  /** Returns the sensor's gain; ISO is 100 times this. */
  public Optional<Double> analogueGain() {
    return one(Key.ANALOGUE_GAIN, BigDecimal::doubleValue);
  }

  /** Returns the gain that the camera gave its own pictures. The samples do not have it. */
  public Optional<Double> digitalGain() {
    return one(Key.DIGITAL_GAIN, BigDecimal::doubleValue);
  }

  /** Returns the time from one frame to the next. */
  public Optional<Duration> frameDuration() {
    return one(Key.FRAME_DURATION, SensorMetadata::microseconds);
  }

  /** Returns the frame's time, in nanoseconds since the machine started. */
  public Optional<Long> timestamp() {
    return one(Key.TIMESTAMP, BigDecimal::longValue);
  }

  /** Returns a development with whichever of black levels, gains and matrix are known here. */
  public Development applyTo(Development base) {
    Development levelled =
        blackLevels()
            .map(
                black ->
                    base.withBlackLevels(black.get(0), black.get(1), black.get(2), black.get(3)))
            .orElse(base);
    Development balanced =
        gains().map(gains -> levelled.withGains(gains.get(0), gains.get(1))).orElse(levelled);
    return matrix()
        .map(rows -> balanced.withMatrix(rows.stream().mapToDouble(Double::doubleValue).toArray()))
        .orElse(balanced);
  }

  private <T> Optional<List<T>> all(Key key, Function<BigDecimal, T> convert) {
    return Optional.ofNullable(values.get(key)).map(list -> list.stream().map(convert).toList());
  }

  private <T> Optional<T> one(Key key, Function<BigDecimal, T> convert) {
    return all(key, convert).map(List::getFirst);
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
    return "SensorMetadata" + values;
  }
}
