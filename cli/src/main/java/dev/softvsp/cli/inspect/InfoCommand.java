package dev.softvsp.cli.inspect;

import dev.softvsp.cli.input.FileNames;
import dev.softvsp.cli.input.InputFrames;
import dev.softvsp.cli.input.InputHints;
import dev.softvsp.cli.input.RawOptions;
import dev.softvsp.cli.names.ColorNames;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameReader;
import dev.softvsp.io.Ratio;
import dev.softvsp.io.StreamHeader;
import dev.softvsp.io.UnknownContainerException;
import dev.softvsp.ops.Rotation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Says what a file is, or what a headerless one could be. */
@Command(
    description = "Says what a file is, or what a raw dump could be.",
    customSynopsis = "softvsp info FILE [FLAGS]",
    sortOptions = false,
    usageHelpWidth = 100)
public final class InfoCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "Any input of convert; - is standard input.")
  String name;

  @Mixin RawOptions raw = new RawOptions();

  private final Terminal terminal;

  /** Makes the command; picocli then fills in its flags. */
  public InfoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (FrameReader reader = raw.open(name, terminal)) {
      describe(reader);
    } catch (UnknownContainerException e) {
      Path file = Path.of(name);
      if (name.equals(FileNames.PIPE)
          || Container.ofExtension(file) != Container.RAW
          || FileNames.isCompressed(name)
          || !Files.isRegularFile(file)) {
        throw InputHints.unrecognized(name, raw, e);
      }
      row("File", name);
      row("Container", "none known; " + Files.size(file) + " bytes");
      InputHints.signatureOf(name)
          .ifPresent(kind -> row("Note", "it starts like " + kind.label() + ", which is not read"));
      GuessReport.print(name, terminal.out());
    }
    return 0;
  }

  private void describe(FrameReader reader) throws IOException {
    StreamHeader header = reader.header();
    FrameLayout layout = header.layout();
    Container container = reader.container();
    PixelFormat format = InputFrames.storedFormat(container, layout);
    long frames = reader.skip(Long.MAX_VALUE);
    row("File", FileNames.describe(name));
    row("Container", container == Container.RAW ? "raw" : container.name());
    row("Size", layout.width() + "x" + layout.height());
    row("Format", format + " (" + FormatsCommand.kind(format) + "; " + format.memoryLayout() + ")");
    row("Frames", Long.toString(frames));
    if (header.rotation() != Rotation.NONE || header.isMirrored()) {
      row("Orientation", orientation(header));
    }
    if (container == Container.Y4M) {
      row("Frame rate", header.frameRate().map(InfoCommand::rate).orElse("unknown"));
      row("Pixel aspect", header.pixelAspect().map(Ratio::toString).orElse("unknown"));
      row("Scan", header.hasMixedScan() ? "stated by each frame" : words(layout.scan()));
    }
    if (!container.isImage() && format.family() == ColorFamily.YCBCR) {
      describeColor(header, container);
    }
    for (String notice : reader.notices()) {
      row("Note", InputHints.withHint(notice, name, container));
    }
  }

  private void describeColor(StreamHeader header, Container container) {
    FrameLayout layout = header.layout();
    ColorSpace space = layout.colorSpace();
    String assumed = " (assumed)";
    row(
        "Range",
        (space.isFullRange() ? "full" : "limited") + (header.statesRange() ? "" : assumed));
    if (layout.format() != PixelFormat.GREY) {
      row("Matrix", ColorNames.matrix(space) + assumed);
    }
    if (layout.format().chromaColumns() > 1) {
      row("Chroma", words(layout.siting()) + (container == Container.Y4M ? "" : assumed));
    }
  }

  private static String orientation(StreamHeader header) {
    String rotation =
        header.rotation() == Rotation.NONE ? "" : "turned " + words(header.rotation());
    String mirror = !header.isMirrored() ? "" : rotation.isEmpty() ? "mirrored" : " and mirrored";
    return "shown " + rotation + mirror + ", as convert does";
  }

  private static String rate(Ratio rate) {
    double perSecond = (double) rate.numerator() / rate.denominator();
    return rate.denominator() == 1
        ? Integer.toString(rate.numerator())
        : String.format(Locale.ROOT, "%.3f (%s)", perSecond, rate);
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private void row(String label, String value) {
    terminal
        .out()
        .println(String.format(Locale.ROOT, "%-13s %s", label, Terminal.printable(value)));
  }
}
