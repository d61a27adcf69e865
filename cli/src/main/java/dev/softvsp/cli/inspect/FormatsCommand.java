package dev.softvsp.cli.inspect;

import dev.softvsp.cli.names.Alias;
import dev.softvsp.cli.names.Aliases;
import dev.softvsp.cli.names.Family;
import dev.softvsp.cli.names.FormatName;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.PixelFormat;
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

/** Lists the pixel formats. */
@Command(
    description = "List the pixel formats, with their bytes in memory and their other names.",
    customSynopsis = "softvsp formats [NAME...]")
public final class FormatsCommand implements Callable<Integer> {
  private static final String ROW = "%-16s %-6s %-24s %s";

  private static final String KEY =
      """

      In memory: a letter is a byte, in order of address, and | starts a plane. R5 is five bits, from
      the top of a word that is big-endian unless marked LE. X is unused.
      A prefix is needed only where families disagree. VSP_IN_ and VSP_OUT_ constants work too.\
      """;

  @Parameters(
      paramLabel = "NAME",
      converter = FormatName.Parser.class,
      description = "Show only what these names mean.")
  List<FormatName> names = new ArrayList<>();

  private final Terminal terminal;

  /** Makes the command; picocli then fills in its flags. */
  public FormatsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    PrintWriter out = terminal.out();
    out.println(String.format(Locale.ROOT, ROW, "Format", "Kind", "In memory", "Other names"));
    for (FormatName name : names) {
      name.doubt().ifPresent(terminal::note);
      out.println(row(name.format()));
    }
    if (names.isEmpty()) {
      Stream.of(PixelFormat.values()).map(FormatsCommand::row).forEach(out::println);
      out.println(KEY);
    }
    return 0;
  }

  private static String row(PixelFormat format) {
    Map<Family, StringJoiner> families = new EnumMap<>(Family.class);
    for (Alias alias : Aliases.of(format)) {
      if (!alias.name().equals(format.name()) && !alias.name().startsWith("VSP_")) {
        families
            .computeIfAbsent(alias.family(), f -> new StringJoiner(",", f.prefix() + ":", ""))
            .add(alias.name());
      }
    }
    String others =
        families.values().stream().map(StringJoiner::toString).collect(Collectors.joining(" "));
    return String.format(Locale.ROOT, ROW, format, kind(format), format.memoryLayout(), others)
        .stripTrailing();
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
