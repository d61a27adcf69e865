package dev.softvsp.cli.input;

import dev.softvsp.cli.flags.WholeNumbers;
import dev.softvsp.cli.names.InputFormat;
import dev.softvsp.cli.sensor.DevelopOptions;
import dev.softvsp.cli.sensor.SensorSettings;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameReader;
import dev.softvsp.io.UnknownContainerException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose which frames a command reads. */
public final class InputOptions {
  @Mixin RawOptions raw = new RawOptions();

  @Option(
      names = "--start",
      paramLabel = "N",
      converter = WholeNumbers.Natural.class,
      description = "Skip N frames.")
  int start;

  @Option(
      names = "--frames",
      paramLabel = "N",
      converter = WholeNumbers.Positive.class,
      description = "Read at most N frames.")
  @Nullable Integer frames;

  @Mixin DevelopOptions develop = new DevelopOptions();

  /** Returns how many frames to skip. */
  public int start() {
    return start;
  }

  /** Returns the most frames to read. */
  public long limit() {
    return frames == null ? Long.MAX_VALUE : frames;
  }

  /** Returns the kind of saved histogram that the flags say the input holds, in place of frames. */
  public Optional<InputFormat.Histograms> savedHistograms() {
    if (!(raw.format instanceof InputFormat.Histograms kind)) {
      return Optional.empty();
    }
    if (raw.hasGeometry()) {
      throw new UsageException(kind + " buffers have no size or stride; leave out those flags");
    }
    develop.requireNone(kind.name());
    return Optional.of(kind);
  }

  /** Returns the side file and the tuning file, where they are named. */
  public List<Path> sideFiles() {
    return develop.sideFiles();
  }

  /** Opens a file, or standard input for {@code -}, at the first frame wanted. */
  public InputFrames open(String name, Terminal terminal) throws IOException {
    return open(name, false, terminal);
  }

  /** Opens an input; if a sensor's samples are needed, a JPEG gives the BRCM block after it. */
  public InputFrames open(String name, boolean needsSamples, Terminal terminal) throws IOException {
    FrameReader reader;
    try {
      reader = raw.open(name, needsSamples || develop.hasAny(), terminal);
    } catch (UnknownContainerException e) {
      throw InputHints.unrecognized(name, raw, e);
    }
    try {
      if (reader.header().layout().format().family() != ColorFamily.RAW) {
        develop.requireNone(FileNames.describe(name));
      }
      if (reader.container() == Container.NPY && raw.format == null) {
        terminal.note(
            FileNames.describe(name)
                + ": taking the array as a picture in "
                + reader.header().layout().format()
                + "; for a sensor's samples or another order, give --in-format");
      }
      return new InputFrames(name, reader, new SensorSettings(develop, terminal), this, terminal);
    } catch (IOException | UsageException e) {
      reader.close();
      throw e;
    }
  }
}
