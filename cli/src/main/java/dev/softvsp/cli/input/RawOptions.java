package dev.softvsp.cli.input;

import dev.softvsp.cli.flags.SizeArgument;
import dev.softvsp.cli.flags.WholeNumbers;
import dev.softvsp.cli.names.FormatName;
import dev.softvsp.cli.names.InputFormat;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameReader;
import dev.softvsp.io.file.Signature;
import dev.softvsp.io.npy.NpyHeader;
import dev.softvsp.io.stream.SensorSamples;
import dev.softvsp.text.Layouts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe a file with no header, and the choice of reader that they imply. */
public final class RawOptions {
  @Option(
      names = "--in-format",
      paramLabel = "F",
      converter = InputFormat.Parser.class,
      description =
          "Format of raw input, such as NV12 or BGGR_PISP_COMP1; see 'softvsp formats'."
              + " BRCM takes the raw data after a JPEG.")
  @Nullable InputFormat format;

  @Option(
      names = "--in-size",
      paramLabel = "WxH",
      converter = SizeArgument.Whole.class,
      description = "Size of raw input; 'softvsp info' lists those that fit.")
  @Nullable SizeArgument size;

  @Option(
      names = "--in-stride",
      paramLabel = "N",
      split = ",",
      converter = WholeNumbers.Positive.class,
      description = "Bytes from row to row, for the first plane or for each.")
  List<Integer> strides = new ArrayList<>();

  @Option(
      names = "--in-padded-height",
      paramLabel = "N",
      converter = WholeNumbers.Positive.class,
      description = "Rows stored, where 1080 is padded to 1088 for example.")
  @Nullable Integer paddedHeight;

  /** Opens a file, or standard input for {@code -}, as raw frames if the flags say so. */
  public FrameReader open(String name, Terminal terminal) throws IOException {
    return open(name, false, terminal);
  }

  /** Opens an input; if a sensor's samples are needed, a JPEG gives the BRCM block after it. */
  FrameReader open(String name, boolean needsSamples, Terminal terminal) throws IOException {
    if (format instanceof InputFormat.Histograms) {
      throw new UsageException(format + " buffers are not frames; 'softvsp histogram' opens them");
    }
    FileNames.requireNamed(name);
    boolean byContent = format == null && !hasGeometry();
    if (byContent && !needsSamples) {
      return name.equals(FileNames.PIPE)
          ? FrameReader.open(ReadAhead.start(terminal.in()), FileNames.describe(name))
          : FrameReader.open(Path.of(name));
    }
    PeekedInput input = new PeekedInput(name, terminal);
    try {
      return byContent ? input.openSamples() : openAsFlagsSay(input, name, terminal);
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }

  private FrameReader openAsFlagsSay(PeekedInput input, String name, Terminal terminal)
      throws IOException {
    if (wantsBlock(input, name)) {
      return agreeing(input.openSamples(), FileNames.describe(name), terminal);
    }
    NpyHeader array = input.array();
    if (array != null) {
      return input.open(new RawLayoutChoice(this, name, terminal).ofArray(array));
    }
    Container named = Container.ofExtension(Path.of(name));
    // Release 0.1.0 wrote bare frames under this extension.
    boolean headed = named != Container.RAW && named != Container.NPY;
    if (((headed && named.isImage()) || input.mayBeGreyImage())
        && !hasGeometry()
        && format instanceof FormatName pixels
        && namesSamples()) {
      return input.openSamples(unpacked(name, pixels.format()));
    }
    if (headed) {
      throw new UsageException(
          name + ": " + named + " states its own size and format; leave out the --in- flags");
    }
    return input.open(new RawLayoutChoice(this, name, terminal).ofBareFrames(null));
  }

  private boolean namesSamples() {
    return format instanceof FormatName pixels && pixels.format().mosaic().isPresent();
  }

  private boolean wantsBlock(PeekedInput input, String name) {
    boolean jpeg =
        input.isSurelyJpeg()
            || (input.is(Signature.JPEG) && Container.ofExtension(Path.of(name)) == Container.JPEG);
    return format instanceof InputFormat.Block
        || input.is(Signature.BRCM)
        || (jpeg && namesSamples());
  }

  /** Returns the reader of a BRCM block, unless a flag contradicts its header. */
  private FrameReader agreeing(FrameReader reader, String name, Terminal terminal)
      throws IOException {
    FrameLayout stated = reader.header().layout();
    String fault = null;
    if (reader.container() != Container.BRCM) {
      fault = "is " + reader.container() + ", and holds no BRCM block; leave out --in-format";
    } else if ((format instanceof FormatName pixels && pixels.format() != stated.format())
        || (size != null && (size.width() != stated.width() || size.height() != stated.height()))) {
      fault =
          "the BRCM block is "
              + Layouts.brief(stated)
              + "; give --in-format BRCM in place of the --in- flags";
    }
    if (fault != null) {
      reader.close();
      throw new UsageException(name + ": " + fault);
    }
    if (!strides.isEmpty() || paddedHeight != null) {
      terminal.note(name + ": the padding is taken from the BRCM header, not from the flags");
    }
    return reader;
  }

  /** Returns whether any flag gives a frame's size or padding. */
  boolean hasGeometry() {
    return size != null || !strides.isEmpty() || paddedHeight != null;
  }

  /** Returns whether the format's name implies full or limited range. */
  boolean statesRange() {
    return format instanceof FormatName pixels && pixels.alias().statesRange();
  }

  private static PixelFormat unpacked(String name, PixelFormat format) {
    if (!SensorSamples.UNPACKED.contains(format.coding().orElseThrow())) {
      throw new UsageException(
          FileNames.describe(name)
              + ": a picture file's samples are not packed; use --in-format "
              + Container.DNG.nearest(format));
    }
    return format;
  }
}
