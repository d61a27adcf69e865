package dev.softvsp.cli.sensor;

import dev.softvsp.cli.flags.WholeNumbers;
import dev.softvsp.cli.terminal.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say what a sensor's samples mean. */
public final class DevelopOptions {
  private static final int MAX_GAIN = 1024;

  @Option(
      names = "--pisp-offset",
      paramLabel = "N",
      converter = SixteenBitLevels.class,
      description = "What PiSP compression subtracts (default: 2048).")
  @Nullable Integer pispOffset;

  @Option(
      names = "--metadata",
      paramLabel = "FILE",
      description = "A Pi's JSON or text side file, with a record for each frame.")
  @Nullable Path metadata;

  @Option(
      names = "--tuning",
      paramLabel = "FILE",
      description = "A Pi's libcamera tuning file: lens shading, colour matrix and tone curve.")
  @Nullable Path tuning;

  @Option(
      names = "--black-level",
      paramLabel = "N",
      converter = SixteenBitLevels.class,
      description = "Black level on a 16-bit scale (default: the metadata's, or the Pi sensor's).")
  @Nullable Integer blackLevel;

  @Option(
      names = "--white-balance",
      paramLabel = "RED,BLUE|grey-world",
      converter = Balances.class,
      description = "Colour gains (default: the metadata's, or grey-world).")
  @Nullable Balance balance;

  @Option(
      names = "--exposure",
      paramLabel = "GAIN|auto",
      converter = Exposures.class,
      description = "Multiply the light; 2 is one stop brighter. auto brightens a dim frame.")
  @Nullable Exposure exposure;

  @Option(names = "--linear", description = "Develop without a tone curve.")
  boolean linear;

  /** Where the gain of all colours comes from. */
  sealed interface Exposure {}

  record FixedExposure(double gain) implements Exposure {}

  record AutoExposure() implements Exposure {}

  /** Where the white balance comes from. */
  sealed interface Balance {}

  record Gains(double red, double blue) implements Balance {}

  record GreyWorld() implements Balance {}

  /** Returns the side file and the tuning file, where they are named. */
  public List<Path> sideFiles() {
    return Stream.concat(Stream.ofNullable(metadata), Stream.ofNullable(tuning)).toList();
  }

  /** Returns the flags given that describe levels and colour. */
  List<String> colorFlags() {
    List<String> flags = new ArrayList<>();
    if (metadata != null) {
      flags.add("--metadata");
    }
    if (tuning != null) {
      flags.add("--tuning");
    }
    if (blackLevel != null) {
      flags.add("--black-level");
    }
    if (balance != null) {
      flags.add("--white-balance");
    }
    return flags;
  }

  /** Refuses the flags for an input that is already a picture. */
  public void requireNone(String name) {
    if (hasAny()) {
      throw new UsageException(
          name
              + ": "
              + given().getFirst()
              + " is for a sensor's samples, such as --in-format SBGGR16");
    }
  }

  /** Returns whether any of these flags was given. */
  public boolean hasAny() {
    return !given().isEmpty();
  }

  private List<String> given() {
    List<String> flags = colorFlags();
    if (exposure != null) {
      flags.add("--exposure");
    }
    if (linear) {
      flags.add("--linear");
    }
    if (pispOffset != null) {
      flags.add("--pisp-offset");
    }
    return flags;
  }

  static final class SixteenBitLevels implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) WholeNumbers.parse(text, 0, 65535);
    }
  }

  static final class Gain implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double gain = text.matches("\\d+\\.?\\d*|\\.\\d+") ? Double.parseDouble(text) : 0;
      if (gain <= 0 || gain > MAX_GAIN) {
        throw new TypeConversionException(
            "expected a gain above 0 and at most " + MAX_GAIN + ", but got " + text);
      }
      return gain;
    }
  }

  static final class Exposures implements ITypeConverter<Exposure> {
    @Override
    public Exposure convert(String text) {
      return text.equalsIgnoreCase("auto")
          ? new AutoExposure()
          : new FixedExposure(new Gain().convert(text));
    }
  }

  static final class Balances implements ITypeConverter<Balance> {
    @Override
    public Balance convert(String text) {
      if (text.matches("(?i)gr[ae]y-world")) {
        return new GreyWorld();
      }
      String[] gains = text.split(",", -1);
      if (gains.length != 2) {
        throw new TypeConversionException(
            "expected RED,BLUE, such as 1.9,1.6, or grey-world, but got " + text);
      }
      return new Gains(new Gain().convert(gains[0]), new Gain().convert(gains[1]));
    }
  }
}
