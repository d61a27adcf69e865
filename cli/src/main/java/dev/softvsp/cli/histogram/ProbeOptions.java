package dev.softvsp.cli.histogram;

import dev.softvsp.cli.flags.Choice;
import dev.softvsp.cli.flags.RectangleArgument;
import dev.softvsp.cli.flags.WholeNumbers;
import dev.softvsp.histogram.HistogramMode;
import dev.softvsp.histogram.HueAreas;
import dev.softvsp.histogram.Sampling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that configure the two histogram units. */
final class ProbeOptions {
  private static final String BINS = "64|256";

  @Option(
      names = "--bins",
      paramLabel = BINS,
      converter = Bins.class,
      description = "HGO: 64 for each channel (the default), or 256 of luma.")
  @Nullable Integer bins;

  @Option(names = "--max-rgb", description = "HGO: count the greatest of R, G and B.")
  boolean maxRgb;

  @Option(
      names = "--offset-binary",
      description = "HGO: take Cr and Cb statistics as distances from 128.")
  boolean offsetBinary;

  @Option(
      names = "--hue-areas",
      paramLabel = "0L,0U,...,5U",
      converter = Areas.class,
      description = "HGT: six areas' lower and upper hues, 0 to 255 (default: even).")
  @Nullable HueAreas hueAreas;

  @Option(
      names = "--window",
      paramLabel = "WxH+X+Y",
      converter = RectangleArgument.Parser.class,
      description = "Count only a rectangle.")
  @Nullable RectangleArgument window;

  @Option(
      names = "--skip",
      paramLabel = "X,Y",
      converter = Steps.class,
      description = "Count one column in X and one row in Y: 1, 2 or 4.")
  @Nullable Sampling steps;

  HistogramMode mode() {
    if (Objects.equals(bins, 256)) {
      return maxRgb ? HistogramMode.MAX_RGB_256 : HistogramMode.LUMA_256;
    }
    return maxRgb ? HistogramMode.MAX_RGB_64 : HistogramMode.CHANNELS_64;
  }

  /** Returns the modes that a saved buffer may have, given what the flags say. */
  List<HistogramMode> possibleModes() {
    if (bins != null && (maxRgb || bins == 256)) {
      return List.of(mode());
    }
    if (bins != null) {
      return List.of(HistogramMode.CHANNELS_64, HistogramMode.MAX_RGB_64);
    }
    return maxRgb
        ? List.of(HistogramMode.MAX_RGB_256, HistogramMode.MAX_RGB_64)
        : List.of(HistogramMode.CHANNELS_64, HistogramMode.LUMA_256, HistogramMode.MAX_RGB_64);
  }

  Sampling sampling() {
    Sampling all = Objects.requireNonNullElse(steps, Sampling.ALL);
    return window == null
        ? all
        : all.withWindow(window.x(), window.y(), window.width(), window.height());
  }

  /** Returns the flags that change which pixels count, and how, as labels. */
  List<String> details() {
    List<String> details = new ArrayList<>();
    if (window != null) {
      details.add("window " + window);
    }
    if (steps != null) {
      details.add("skip " + steps.columnStep() + "x" + steps.rowStep());
    }
    if (offsetBinary) {
      details.add("offset binary");
    }
    return details;
  }

  static final class Bins extends Choice<Integer> {
    Bins() {
      super(BINS, List.of(64, 256));
    }
  }

  static final class Areas implements ITypeConverter<HueAreas> {
    @Override
    public HueAreas convert(String text) {
      List<Integer> bounds =
          Stream.of(text.split(",", -1))
              .map(bound -> (int) WholeNumbers.parse(bound.strip(), 0, 255))
              .toList();
      try {
        return new HueAreas(bounds);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  static final class Steps implements ITypeConverter<Sampling> {
    @Override
    public Sampling convert(String text) {
      if (!text.matches("[124](,[124])?")) {
        throw new TypeConversionException(
            "expected X,Y, each 1 (every pixel), 2 or 4, but got " + text);
      }
      return Sampling.ALL.withSteps(text.charAt(0) - '0', text.charAt(text.length() - 1) - '0');
    }
  }
}
