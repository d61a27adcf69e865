package dev.softvsp.cli.output;

import dev.softvsp.cli.flags.Choice;
import dev.softvsp.cli.input.FileNames;
import dev.softvsp.cli.names.FormatName;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;
import dev.softvsp.io.Ratio;
import dev.softvsp.io.file.UnwritableExtensions;
import dev.softvsp.text.Spelling;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say what to write. */
public final class OutputOptions {
  /**
   * Only extensions of this length get a spelling hint. Longer ones, such as y444, resemble known
   * ones without being typos.
   */
  private static final int USUAL_EXTENSION = 3;

  private static final String DEPTHS = "8|16";
  private static final String EXTENSIONS = "y4m|png|jpg|jpeg|tif|tiff|bmp|dng|pgm|ppm|pnm|pam|npy";

  @Option(
      names = "--format",
      paramLabel = "F",
      converter = FormatName.Parser.class,
      description = "Format to write (default: the input's, or the nearest that OUT holds).")
  @Nullable FormatName format;

  @Option(
      names = "--depth",
      paramLabel = DEPTHS,
      converter = Depths.class,
      description = "Bits per sample of a developed picture (default: 8). 16 allows only --crop.")
  int depth = Byte.SIZE;

  @Option(
      names = "--dither",
      description = "Dither RGB of fewer than 8 bits, such as RGB565, to hide banding.")
  boolean dither;

  @Option(names = "--raw", description = "Write raw frames, whatever OUT is called.")
  boolean raw;

  @Option(
      names = "--container",
      paramLabel = "EXT",
      converter = Containers.class,
      description = "Write y4m, png, jpg and so on, whatever OUT is called.")
  @Nullable Container container;

  @Option(
      names = "--fps",
      paramLabel = "N[/D]",
      converter = Rates.class,
      description = "Frame rate to state in Y4M (default: the input's, or 25).")
  @Nullable Ratio frameRate;

  /** Checks the flags against each other, before any input is read. */
  public OutputTarget target(String name, Terminal terminal) {
    OutputName destination = new OutputName(name, terminal);
    boolean piped = destination.isPipe();
    if (raw && container != null && container != Container.RAW) {
      throw new UsageException("--raw and --container disagree; give one of them");
    }
    Container stated = raw ? Container.RAW : container;
    Container chosen = stated != null ? stated : piped ? Container.Y4M : named(name, terminal);
    if (format != null) {
      checkHolds(chosen, format.format(), piped);
      format.ambiguityNote().ifPresent(terminal::note);
    }
    return new OutputTarget(
        destination,
        chosen,
        format == null ? null : format.alias(),
        frameRate,
        dither,
        depth == Short.SIZE);
  }

  private static Container named(String name, Terminal terminal) {
    Container container = Container.ofExtension(Path.of(name));
    String extension = FileNames.extension(name);
    String refusal = UnwritableExtensions.reason(Path.of(name));
    if (refusal != null) {
      throw new UsageException(
          name
              + ": "
              + refusal
              + "; name a .y4m, .png, .jpg, .tif, .bmp or .npy, or add --raw for raw frames;"
              + " for compressed video, write to - and pipe that to FFmpeg");
    }
    if (container == Container.RAW && extension.length() == USUAL_EXTENSION) {
      String advice = Spelling.suggestion(extension, List.of(EXTENSIONS.split("\\|")));
      if (!advice.isEmpty()) {
        terminal.note(name + " gets raw frames" + advice);
      }
    }
    return container;
  }

  private static void checkHolds(Container container, PixelFormat format, boolean piped) {
    if (!container.formats().contains(format)) {
      // No format turns a picture back into a sensor's samples.
      boolean picture = container == Container.DNG && format.family() != ColorFamily.RAW;
      String remedy = picture ? "name a .png or .tif" : "use --format " + container.nearest(format);
      throw new UsageException(
          container
              + " cannot hold "
              + format
              + "; "
              + remedy
              + ", or "
              + (piped ? "add --raw" : "write a raw file")
              + "; if the input is "
              + format
              + ", the flag is --in-format");
    }
  }

  static final class Containers extends Choice<Container> {
    private static final String WORDS = "raw|" + EXTENSIONS;

    Containers() {
      super(
          WORDS,
          Stream.of(WORDS.split("\\|"))
              .map(word -> Container.ofExtension(Path.of("." + word)))
              .toList());
    }
  }

  static final class Depths extends Choice<Integer> {
    Depths() {
      super(DEPTHS, List.of(Byte.SIZE, Short.SIZE));
    }
  }

  static final class Rates implements ITypeConverter<Ratio> {
    @Override
    public Ratio convert(String text) {
      Matcher rate = Pattern.compile("(\\d{1,9})(?:[/:](\\d{1,9}))?").matcher(text);
      Matcher decimal = Pattern.compile("\\d{1,5}\\.\\d{1,4}").matcher(text);
      try {
        if (rate.matches()) {
          String seconds = Objects.requireNonNullElse(rate.group(2), "1");
          return new Ratio(Integer.parseInt(rate.group(1)), Integer.parseInt(seconds));
        }
        if (decimal.matches()) {
          return new Ratio(new BigDecimal(text).movePointRight(4).intValueExact(), 10_000);
        }
      } catch (IllegalArgumentException _) {
        // A zero gets the same advice as any other mistake.
      }
      throw new TypeConversionException(
          "expected a rate such as 30 or 30000/1001, but got " + text);
    }
  }
}
