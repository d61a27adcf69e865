package dev.softvsp.cli.inspect;

import dev.softvsp.cli.names.FormatName;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.names.Alias;
import dev.softvsp.io.names.Aliases;
import dev.softvsp.io.names.NameFamily;
import dev.softvsp.io.stream.SampleCoding;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** Lists the pixel formats. */
@Command(
    description = "Lists the pixel formats, with their bytes in memory and their other names.",
    customSynopsis = "softvsp formats [NAME...]")
public final class FormatsCommand implements Callable<Integer> {
  private static final String ROW = "%-16s %-6s %-24s %s";
  private static final String DEEP_ROW = "%-16s %-6s %-34s %s";

  private static final String KEY =
      """

      In memory: a letter is a byte, in order of address, and | starts a plane. R5 is five bits, from
      the top of a word that is big-endian unless marked LE. X is unused.
      A prefix is needed only where families disagree. VSP_IN_ and VSP_OUT_ constants work too.\
      """;

  private static final String DEEP_KEY =
      """

      Deep formats are only read, and are rounded to 8 bits. FFmpeg's work with le, be or neither.\
      """;

  private static final String SENSOR_ROW = "%-16s %-37s %s";

  private static final String SENSOR_KEY =
      """

      The four letters are the colours of the top left square, row by row. libcamera's names are under
      drm. Letter case is part of a fourcc: PC1G is GRBG and PC1g is GBRG.\
      """;

  @Parameters(paramLabel = "NAME", description = "Show only what these names mean.")
  List<String> words = new ArrayList<>();

  private final Terminal terminal;

  /** Makes the command; picocli then fills in its flags. */
  public FormatsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** As a converter, picocli would report a misspelt name as an unexpected argument. */
  private static FormatName parse(String word) {
    try {
      return FormatName.parse(word);
    } catch (TypeConversionException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Integer call() {
    List<FormatName> names = words.stream().map(FormatsCommand::parse).toList();
    PrintWriter out = terminal.out();
    out.println(String.format(Locale.ROOT, ROW, "Format", "Kind", "In memory", "Other names"));
    for (FormatName name : names) {
      name.ambiguityNote().ifPresent(terminal::note);
      out.println(name.alias().coding().isDeep() ? deepRow(name.alias()) : row(name.format()));
    }
    if (names.isEmpty()) {
      Stream.of(PixelFormat.values())
          .filter(format -> format.family() != ColorFamily.RAW)
          .map(FormatsCommand::row)
          .forEach(out::println);
      out.println(KEY);
      listDeepFormats(out);
      listSensorFormats(out);
    }
    return 0;
  }

  private static void listDeepFormats(PrintWriter out) {
    out.println();
    out.println(String.format(Locale.ROOT, DEEP_ROW, "Rounded to", "Kind", "In memory", "Names"));
    Aliases.all().stream()
        .filter(alias -> alias.coding().isDeep() && !alias.name().endsWith("be"))
        .map(FormatsCommand::deepRow)
        .distinct()
        .forEach(out::println);
    out.println(DEEP_KEY);
  }

  private static String deepRow(Alias alias) {
    PixelFormat format = alias.format();
    String names = otherNames(format, alias.coding());
    return String.format(Locale.ROOT, DEEP_ROW, format, kind(format), alias.memoryLayout(), names);
  }

  private static void listSensorFormats(PrintWriter out) {
    out.println();
    out.println(
        String.format(Locale.ROOT, SENSOR_ROW, "Sensor format", "In memory", "Other names"));
    for (RawCoding coding : RawCoding.values()) {
      for (Mosaic mosaic : Mosaic.values()) {
        PixelFormat format = PixelFormat.raw(mosaic, coding);
        out.println(
            String.format(
                    Locale.ROOT, SENSOR_ROW, format, format.memoryLayout(), otherNames(format))
                .stripTrailing());
      }
    }
    out.println(SENSOR_KEY);
  }

  private static String row(PixelFormat format) {
    return String.format(
            Locale.ROOT, ROW, format, kind(format), format.memoryLayout(), otherNames(format))
        .stripTrailing();
  }

  private static String otherNames(PixelFormat format) {
    return otherNames(format, SampleCoding.PLAIN);
  }

  private static String otherNames(PixelFormat format, SampleCoding coding) {
    Map<NameFamily, StringJoiner> families = new EnumMap<>(NameFamily.class);
    for (Alias alias : Aliases.of(format, coding)) {
      if (!alias.name().equals(format.name()) && !alias.name().startsWith("VSP_")) {
        families
            .computeIfAbsent(alias.family(), f -> new StringJoiner(",", f.prefix() + ":", ""))
            .add(alias.name());
      }
    }
    return families.values().stream().map(StringJoiner::toString).collect(Collectors.joining(" "));
  }

  /** Returns the family, or for YCbCr the subsampling. */
  static String kind(PixelFormat format) {
    if (format.family() != ColorFamily.YCBCR) {
      return format.family().name();
    }
    int across = 4 / format.chromaColumns();
    return format == PixelFormat.GREY
        ? "grey"
        : "4:" + across + ":" + (format.chromaRows() == 1 ? across : 0);
  }
}
