package dev.softvsp.cli.histogram;

import dev.softvsp.cli.flags.Choice;
import dev.softvsp.cli.input.FileNames;
import dev.softvsp.cli.output.OutputName;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.histogram.HistogramLayout;
import dev.softvsp.io.Container;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where histograms go. */
final class SinkOptions {
  private static final String LAYOUTS = "v4l2|manager";
  private static final String UNITS = "hgo|hgt";
  private static final List<Container> PICTURES =
      List.of(Container.PNG, Container.JPEG, Container.TIFF, Container.BMP);

  @Option(
      names = "--hgo",
      paramLabel = "FILE",
      description = "Write a VSPH buffer for each frame; - is standard output.")
  @Nullable String hgo;

  @Option(names = "--hgt", paramLabel = "FILE", description = "Write a VSPT buffer for each frame.")
  @Nullable String hgt;

  @Option(
      names = "--layout",
      paramLabel = LAYOUTS,
      converter = Layouts.class,
      description = "Layout of the buffers written and read (default: v4l2).")
  HistogramLayout layout = HistogramLayout.V4L2;

  @Option(names = "--json", description = "Print each frame's histograms as JSON.")
  boolean json;

  @Option(names = "--plot", paramLabel = "FILE.png", description = "Plot all frames, summed.")
  @Nullable Path plot;

  @Option(
      names = "--only",
      paramLabel = UNITS,
      converter = OneUnit.class,
      description = "Show one unit (default: those written, or else both).")
  @Nullable HistogramUnits only;

  /** Checks the flags against each other, and returns the units that they call for. */
  HistogramUnits units(Terminal terminal) throws IOException {
    checkNames(terminal);
    if (hgo == null && hgt == null) {
      return Objects.requireNonNullElse(only, HistogramUnits.BOTH);
    }
    HistogramUnits written =
        hgo == null ? HistogramUnits.HGT : hgt == null ? HistogramUnits.HGO : HistogramUnits.BOTH;
    if (only != null && only != written) {
      throw new UsageException("--only leaves out a unit that --hgo or --hgt writes");
    }
    return written;
  }

  private void checkNames(Terminal terminal) throws IOException {
    Set<Path> taken = new HashSet<>(json ? Set.of(realPath(FileNames.PIPE)) : Set.of());
    for (OutputName destination : destinations(terminal)) {
      Path path = realPath(destination.name());
      boolean device = Files.exists(path) && !Files.isRegularFile(path);
      if (!taken.add(path) && !device) {
        throw new UsageException("two outputs go to " + destination + "; give each its own file");
      }
    }
    if (plot != null && !PICTURES.contains(Container.ofExtension(plot))) {
      throw new UsageException(plot + ": a plot is a picture; name a .png file");
    }
  }

  /** Returns a name's real path, with symbolic links resolved. */
  private static Path realPath(String name) throws IOException {
    Path path = Path.of(name).toAbsolutePath();
    Path folder = path.getParent();
    if (Files.isRegularFile(path)) {
      return path.toRealPath();
    }
    return folder != null && Files.isDirectory(folder)
        ? folder.toRealPath().resolve(path.getFileName())
        : path;
  }

  /** Returns the outputs that are not text. */
  List<OutputName> destinations(Terminal terminal) {
    return Stream.of(plot == null ? null : plot.toString(), hgo, hgt)
        .filter(Objects::nonNull)
        .map(name -> new OutputName(name, terminal))
        .toList();
  }

  /** Opens each output. The plot is first, so that if drawing fails no other file is replaced. */
  void open(SinkGroup sinks, HistogramLabels labels, long firstFrame, Terminal terminal)
      throws IOException {
    if (plot != null) {
      sinks.add(new PlotFile(labels, plot));
    }
    if (hgo != null) {
      sinks.add(
          new BufferFile(
              new OutputName(hgo, terminal),
              one -> Objects.requireNonNull(one.hgo()).toBytes(layout)));
    }
    if (hgt != null) {
      sinks.add(
          new BufferFile(
              new OutputName(hgt, terminal),
              one -> Objects.requireNonNull(one.hgt()).toBytes(layout)));
    }
    if (json) {
      sinks.add(new JsonView(labels, firstFrame, terminal));
    } else if (plot == null && hgo == null && hgt == null) {
      sinks.add(new TerminalView(labels, terminal));
    }
  }

  static final class Layouts extends Choice<HistogramLayout> {
    Layouts() {
      super(LAYOUTS, List.of(HistogramLayout.V4L2, HistogramLayout.VSP_MANAGER));
    }
  }

  static final class OneUnit extends Choice<HistogramUnits> {
    OneUnit() {
      super(UNITS, List.of(HistogramUnits.HGO, HistogramUnits.HGT));
    }
  }
}
