package dev.softvsp.cli.histogram;

import dev.softvsp.cli.flags.Choice;
import dev.softvsp.cli.input.Input;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.histogram.HistogramLayout;
import dev.softvsp.io.Container;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
      List.of(Container.PNG, Container.JPEG, Container.TIFF);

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
      description = "Of buffers written and read (default: v4l2).")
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
  @Nullable Units only;

  /** Checks the flags against each other, and returns the units that they call for. */
  Units units(Terminal terminal) {
    checkNames(terminal);
    if (hgo == null && hgt == null) {
      return Objects.requireNonNullElse(only, Units.BOTH);
    }
    Units written = hgo == null ? Units.HGT : hgt == null ? Units.HGO : Units.BOTH;
    if (only != null && only != written) {
      throw new UsageException("--only leaves out a unit that --hgo or --hgt writes");
    }
    return written;
  }

  private void checkNames(Terminal terminal) {
    List<String> buffers = Stream.of(hgo, hgt).filter(Objects::nonNull).toList();
    if (buffers.contains(Input.PIPE) && terminal.outIsScreen()) {
      throw new UsageException("standard output is a terminal; pipe it on, or name a file");
    }
    Set<Path> taken = new HashSet<>();
    for (String name : names(buffers)) {
      Path path = Path.of(name).toAbsolutePath().normalize();
      boolean device = Files.exists(path) && !Files.isRegularFile(path);
      if (!taken.add(path) && !device) {
        String place = name.equals(Input.PIPE) ? "standard output" : name;
        throw new UsageException("two outputs go to " + place + "; give each its own file");
      }
    }
    if (plot != null && !PICTURES.contains(Container.ofExtension(plot))) {
      throw new UsageException(plot + ": a plot is a picture; name a .png file");
    }
  }

  private List<String> names(List<String> buffers) {
    List<String> names = new ArrayList<>(buffers);
    if (json) {
      names.add(Input.PIPE);
    }
    if (plot != null) {
      names.add(plot.toString());
    }
    return names;
  }

  /** Opens each output. The plot is first, so that if drawing fails no other file is replaced. */
  void open(Sinks sinks, Subject subject, long firstFrame, Terminal terminal) throws IOException {
    if (plot != null) {
      sinks.add(new PlotFile(subject, plot));
    }
    if (hgo != null) {
      sinks.add(
          new BufferFile(hgo, one -> Objects.requireNonNull(one.hgo()).toBytes(layout), terminal));
    }
    if (hgt != null) {
      sinks.add(
          new BufferFile(hgt, one -> Objects.requireNonNull(one.hgt()).toBytes(layout), terminal));
    }
    if (json) {
      sinks.add(new JsonView(subject, firstFrame, terminal));
    } else if (plot == null && hgo == null && hgt == null) {
      sinks.add(new TerminalView(subject, terminal));
    }
  }

  static final class Layouts extends Choice<HistogramLayout> {
    Layouts() {
      super(LAYOUTS, List.of(HistogramLayout.V4L2, HistogramLayout.VSP_MANAGER));
    }
  }

  static final class OneUnit extends Choice<Units> {
    OneUnit() {
      super(UNITS, List.of(Units.HGO, Units.HGT));
    }
  }
}
