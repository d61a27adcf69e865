package dev.softvsp.io.metadata;

import dev.softvsp.ops.Development;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** One frame's metadata values, each within its key's range. Immutable. */
public record MetadataValues(Map<MetadataKey, List<BigDecimal>> numbers) {
  /** Has no values. */
  public static final MetadataValues NONE = new MetadataValues(Map.of());

  /**
   * Returns these values with one more key's.
   *
   * @throws IllegalArgumentException if the words are not what the key takes
   */
  public MetadataValues with(MetadataKey key, List<String> words) {
    Map<MetadataKey, List<BigDecimal>> changed = new EnumMap<>(MetadataKey.class);
    changed.putAll(numbers);
    changed.put(key, key.parse(words).stream().map(BigDecimal::stripTrailingZeros).toList());
    return new MetadataValues(changed);
  }

  /** Returns whether a key's numbers are known. */
  public boolean has(MetadataKey key) {
    return numbers.containsKey(key);
  }

  /** Returns a key's numbers. */
  public <T> Optional<List<T>> all(MetadataKey key, Function<BigDecimal, T> convert) {
    return Optional.ofNullable(numbers.get(key)).map(list -> list.stream().map(convert).toList());
  }

  /** Returns a key's only number. */
  public <T> Optional<T> one(MetadataKey key, Function<BigDecimal, T> convert) {
    return all(key, convert).map(List::getFirst);
  }

  /** Returns the black levels, to the nearest whole numbers. */
  public Optional<List<Integer>> blackLevels() {
    return all(MetadataKey.BLACK_LEVELS, level -> Math.round(level.floatValue()));
  }

  /** Returns a development with whichever of black levels, gains and matrix are known. */
  public Development applyTo(Development base) {
    Development levelled =
        blackLevels()
            .map(
                black ->
                    base.withBlackLevels(black.get(0), black.get(1), black.get(2), black.get(3)))
            .orElse(base);
    Development balanced =
        all(MetadataKey.GAINS, BigDecimal::doubleValue)
            .map(gains -> levelled.withGains(gains.get(0), gains.get(1)))
            .orElse(levelled);
    return all(MetadataKey.MATRIX, BigDecimal::doubleValue)
        .map(rows -> balanced.withMatrix(rows.stream().mapToDouble(Double::doubleValue).toArray()))
        .orElse(balanced);
  }
}
