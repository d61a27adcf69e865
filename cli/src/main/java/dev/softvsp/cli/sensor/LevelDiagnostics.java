package dev.softvsp.cli.sensor;

import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.stream.SensorSamples;
import dev.softvsp.ops.Development;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Finds signs in a raw frame's levels that its format or settings are wrong, and says what to try.
 */
final class LevelDiagnostics {
  /** Percentiles, as fractions, that stand for the extremes without hot and dead pixels. */
  private static final double NEARLY_ALL = 0.99;

  private static final double NEARLY_NONE = 1 - NEARLY_ALL;
  private static final double ALL_BUT_HOT_PIXELS = 0.999;
  private static final double SHADOWS = 0.05;
  private static final double MEDIAN = 0.5;

  /**
   * The percentile that is tested for clipping. Below it, noise may leave samples at black, which
   * no gain clips.
   */
  private static final double DARKEST = 0.1;

  private static final int WHITE = 0xFFFF;
  private static final double CLIPPED = 0.98;
  private static final List<Integer> LIKELY_BLACKS =
      List.of(SensorSamples.USUAL_BLACK, 3840, 1024, 0);

  /** No real light needs a colour gain above this. */
  private static final double MAX_PLAUSIBLE_GAIN = 8;

  private final LevelPercentiles levels;
  private final Mosaic mosaic;
  private final int bits;

  /** The left shift that takes a level to the 16-bit scale. */
  private final int shift;

  LevelDiagnostics(PixelFormat format, LevelPercentiles levels) {
    this.levels = levels;
    mosaic = format.mosaic().orElseThrow();
    bits = format.coding().orElseThrow().bits();
    shift = levels.areStoredWords() ? Short.SIZE - bits : 0;
  }

  /** Tells of samples above the named depth. */
  Optional<String> checkDepth() {
    int largest = levels.highest(ALL_BUT_HOT_PIXELS);
    if (largest << shift <= WHITE) {
      return Optional.empty();
    }
    return Optional.of(
        "samples reach %s, more than %s bits hold; try %s"
            .formatted(largest, bits, flags(depths(SensorSamples.USUAL_BLACK))));
  }

  /** Tells of a frame that lies below black, or that the sensor clipped. */
  Optional<String> checkLevels(Development settings) {
    if (checkDepth().isPresent()) {
      return Optional.empty();
    }
    if (levels.lowest(NEARLY_NONE) << shift >= CLIPPED * WHITE) {
      return Optional.of(overexposed());
    }
    int black = Collections.min(settings.blackLevels());
    if (!isBelow(black, shift)) {
      return Optional.empty();
    }
    boolean wholly = levels.highest(NEARLY_ALL) << shift < black;
    return Optional.of(
        "the frame is %s below black, which is %s of 65536; %s"
            .formatted(wholly ? "wholly" : "mostly", black, adviceForDarkFrame(black)));
  }

  /**
   * Returns whether nearly all samples are below black, or the median is below half of it. Noise in
   * a dark frame explains neither.
   */
  private boolean isBelow(int black, int toSixteenBits) {
    return levels.highest(NEARLY_ALL) << toSixteenBits < black
        || levels.highest(MEDIAN) << toSixteenBits < black / 2;
  }

  private String adviceForDarkFrame(int black) {
    if (levels.highest(NEARLY_ALL) == 0) {
      return "its samples are 0, so check the capture, --in-format and --in-size";
    }
    int shadows = levels.lowest(SHADOWS) << shift;
    int lower =
        LIKELY_BLACKS.stream()
            .filter(level -> level < black && level < levels.highest(MEDIAN) << shift)
            .filter(level -> level <= 2 * shadows)
            .findFirst()
            .orElse(0);
    List<RawCoding> shallower =
        depths(black).stream()
            .filter(coding -> levels.areStoredWords() && coding.bits() < bits)
            .filter(coding -> !isBelow(black, Short.SIZE - coding.bits()))
            .toList();
    String level = "--black-level " + lower;
    if (shallower.isEmpty()) {
      return "try " + level;
    }
    // Words whose lowest bits are unused are MSB-aligned already, so their depth is likely right.
    return Integer.numberOfTrailingZeros(levels.usedBits()) >= 4 && lower > 0
        ? "try " + level + " or " + flags(shallower)
        : "try " + flags(shallower) + " or " + level;
  }

  /** Tells of a frame that the exposure or the colour gains clip. */
  Optional<String> checkGains(Development settings) {
    if (checkDepth().or(() -> checkLevels(settings)).isPresent()) {
      return Optional.empty();
    }
    double exposure = settings.exposure();
    double green = light('G', DARKEST, settings);
    boolean red = light('R', DARKEST, settings) * settings.redGain() * exposure >= 1;
    boolean blue = light('B', DARKEST, settings) * settings.blueGain() * exposure >= 1;
    if (green >= CLIPPED) {
      boolean wholly = light('G', NEARLY_NONE, settings) >= CLIPPED && red && blue;
      return wholly ? Optional.of(overexposed()) : Optional.empty();
    }
    if (green * exposure >= 1) {
      BigDecimal fitting =
          new BigDecimal(
              1 / light('G', NEARLY_ALL, settings), new MathContext(2, RoundingMode.DOWN));
      return Optional.of(
          "--exposure leaves the frame wholly clipped, or nearly; try --exposure "
              + fitting.toPlainString()
              + " or less");
    }
    boolean byGain =
        (red && settings.redGain() > MAX_PLAUSIBLE_GAIN)
            || (blue && settings.blueGain() > MAX_PLAUSIBLE_GAIN);
    return mosaic != Mosaic.MONO && (byGain || (red && blue && green * exposure < MEDIAN))
        ? Optional.of(
            "the colour gains leave red or blue wholly clipped; try --white-balance grey-world")
        : Optional.empty();
  }

  private static String overexposed() {
    return "the frame is wholly clipped: the capture needs a shorter exposure, or --in-format is"
        + " wrong ('softvsp info' lists those that fit)";
  }

  /** Returns a colour's light before any gain, from 0 at black to 1 at white. */
  private double light(char color, double share, Development settings) {
    int site = mosaic == Mosaic.MONO ? 0 : mosaic.name().indexOf(color);
    int black = settings.blackLevels().get("RGGB".indexOf(color));
    return (double) ((levels.at(site, share) << shift) - black) / Math.max(1, WHITE - black);
  }

  private List<RawCoding> depths(int black) {
    return WordDepths.holding(
        levels.lowest(SHADOWS), levels.highest(ALL_BUT_HOT_PIXELS), levels.usedBits(), black);
  }

  /** Names the two likeliest formats as a Pi does. */
  private String flags(List<RawCoding> codings) {
    String prefix = "--in-format " + (mosaic == Mosaic.MONO ? "R" : "S" + mosaic);
    return codings.stream()
        .limit(2)
        .map(coding -> prefix + coding.bits())
        .collect(Collectors.joining(" or "));
  }
}
