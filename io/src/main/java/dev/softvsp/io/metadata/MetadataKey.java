package dev.softvsp.io.metadata;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A side-file key that is read, with the count and range of its values. */
public enum MetadataKey {
  BLACK_LEVELS("SensorBlackLevels", 4, "0", "65535"),
  GAINS("ColourGains", 2, "0.001", "1024"),
  MATRIX("ColourCorrectionMatrix", 9, "-1024", "1024"),
  TEMPERATURE("ColourTemperature", 1, "0", "100000"),
  EXPOSURE_TIME("ExposureTime", 1, "0", "4294967295"),
  ANALOGUE_GAIN("AnalogueGain", 1, "0.001", "65535"),
  DIGITAL_GAIN("DigitalGain", 1, "0.001", "65535"),
  FRAME_DURATION("FrameDuration", 1, "1", "4294967295"),
  TIMESTAMP("SensorTimestamp", 1, "0", "9223372036854775807");

  private static final int MAX_NUMBER_CHARACTERS = 64;
  private static final int MAX_DECIMALS = 400;
  private static final Map<String, MetadataKey> BY_SPELLING =
      Stream.of(values()).collect(Collectors.toMap(key -> key.spelling, key -> key));

  private final String spelling;
  private final int count;
  private final BigDecimal least;
  private final BigDecimal most;

  MetadataKey(String spelling, int count, String least, String most) {
    this.spelling = spelling;
    this.count = count;
    this.least = new BigDecimal(least);
    this.most = new BigDecimal(most);
  }

  static @Nullable MetadataKey named(String name) {
    return BY_SPELLING.get(name);
  }

  int count() {
    return count;
  }

  /**
   * Returns the numbers that some words spell.
   *
   * @throws IllegalArgumentException if they are not what this key takes
   */
  List<BigDecimal> parse(List<String> words) {
    if (words.size() != count || !words.stream().allMatch(this::allows)) {
      String numbers = count == 1 ? "a number" : count + " numbers";
      throw new IllegalArgumentException(
          spelling + " must be " + numbers + " from " + least + " to " + most);
    }
    return words.stream().map(BigDecimal::new).toList();
  }

  private boolean allows(String word) {
    if (word.length() > MAX_NUMBER_CHARACTERS) {
      return false;
    }
    try {
      BigDecimal value = new BigDecimal(word);
      return Math.abs((long) value.scale()) <= MAX_DECIMALS
          && value.compareTo(least) >= 0
          && value.compareTo(most) <= 0;
    } catch (NumberFormatException _) {
      return false;
    }
  }

  @Override
  public String toString() {
    return spelling;
  }
}
