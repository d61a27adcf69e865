package dev.softvsp.cli.input;

import dev.softvsp.cli.flags.SizeArgument;
import dev.softvsp.cli.flags.WholeNumbers;
import dev.softvsp.cli.names.FormatName;
import dev.softvsp.cli.names.InputFormat;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameReader;
import dev.softvsp.io.RawLayout;
import dev.softvsp.io.UnknownContainerException;
import dev.softvsp.io.brcm.BrcmAwareJpegDecoder;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.Signature;
import dev.softvsp.io.names.Alias;
import dev.softvsp.io.names.ImpliedPadding;
import dev.softvsp.io.npy.NpyHeader;
import dev.softvsp.io.stream.RawGeometry;
import dev.softvsp.io.stream.SensorSamples;
import dev.softvsp.text.Layouts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe a file with no header. */
public final class RawOptions {
  /** FFmpeg's Y4M refuses RGB and deep samples, so it is given a choice of those that it takes. */
  private static final String TO_Y4M = " -vf 'format=yuv420p|yuv422p|yuv444p' -f yuv4mpegpipe -";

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
      return input.open(layoutIn(array, name, terminal));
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
    return input.open(layout(name, null, terminal));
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

  private RawLayout layoutIn(NpyHeader array, String file, Terminal terminal) {
    String name = FileNames.describe(file);
    if (array.isFlat()) {
      return layout(file, array.bytes(), terminal);
    }
    if (!(format instanceof FormatName pixels)) {
      throw new UsageException(name + ": to give a NumPy array's size, give --in-format F too");
    }
    pixels.ambiguityNote().ifPresent(terminal::note);
    try {
      RawLayout raw = new ArrayFrames(name, array, pixels.alias(), terminal).layout(size);
      raw = paddedHeight == null ? raw : raw.withPaddedHeight(paddedHeight);
      return strides.isEmpty() ? raw : withStrides(raw, strides);
    } catch (IllegalArgumentException e) {
      throw new UsageException(name + ": " + e.getMessage());
    }
  }

  /** Returns a reader's notice, with a hint at the flag to use if there is one. */
  public static String advised(String notice, String name) {
    if (!notice.startsWith(BrcmAwareJpegDecoder.NOTICE)) {
      return notice;
    }
    String flag = notice + "; to use them, add --in-format BRCM";
    return name.equals(FileNames.PIPE) || FileNames.isSeries(name)
        ? flag
        : flag + ", or run: softvsp convert " + FileNames.shellWord(name) + " out.dng";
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

  /** Returns the layout of bare frames, which fill the file unless their length is given. */
  private RawLayout layout(String file, @Nullable Long length, Terminal terminal) {
    String name = FileNames.describe(file);
    if (!(format instanceof FormatName pixels) || size == null) {
      throw new UsageException(name + ": " + missingFlags(file));
    }
    pixels.ambiguityNote().ifPresent(terminal::note);
    Alias alias = pixels.alias();
    int rows = Objects.requireNonNullElse(paddedHeight, size.height());
    try {
      RawLayout raw = RawLayout.of(alias.qualified(), size.width(), size.height());
      raw = paddedHeight == null ? raw : raw.withPaddedHeight(paddedHeight);
      if (!strides.isEmpty()) {
        return withStrides(raw, strides);
      }
      if (alias.format().family() == ColorFamily.RAW) {
        return raw.withStrides(StrideGuess.of(file, length, raw.layout(), rows, terminal));
      }
      RawGeometry unpadded = alias.unpadded(size.width(), size.height()).withPaddedHeight(rows);
      if (length == null
          && file.equals(FileNames.PIPE)
          && StrideGuess.isRedirectedUnpadded(raw, unpadded, terminal)) {
        terminal.note(name + ": " + ImpliedPadding.ABSENT);
        return withStrides(raw, unpadded.strides());
      }
      return raw;
    } catch (IllegalArgumentException e) {
      throw new UsageException(name + ": " + e.getMessage());
    }
  }

  private static RawLayout withStrides(RawLayout raw, List<Integer> strides) {
    return raw.withStrides(strides.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Returns the error for an input with no known header, with what to do about it. */
  public IOException unrecognized(String name, UnknownContainerException fault) {
    if (name.equals(FileNames.PIPE)) {
      return new IOException(fault.getMessage() + "; " + missingFlags(name), fault);
    }
    if (FileNames.isCompressed(name)) {
      // FFmpeg takes what precedes a colon for a protocol.
      String path = name.contains(":") && !name.startsWith("/") ? "./" + name : name;
      String decoder = "ffmpeg -i " + FileNames.shellWord(path) + TO_Y4M;
      return new IOException(
          name + ": is compressed; name - as the input, and pipe in: " + decoder, fault);
    }
    return Container.ofExtension(Path.of(name)) == Container.RAW && signatureOf(name).isEmpty()
        ? new IOException(name + ": has no known header, and " + missingFlags(name), fault)
        : fault;
  }

  /** Returns the well-known kind that a regular file starts like. */
  public static Optional<Signature> signatureOf(String name) {
    if (!Files.isRegularFile(Path.of(name))) {
      return Optional.empty();
    }
    try (ByteInput file = ByteInput.open(Path.of(name))) {
      return Signature.peek(file);
    } catch (IOException _) {
      return Optional.empty();
    }
  }

  private String missingFlags(String name) {
    return "raw frames need"
        + (format == null ? " --in-format F" : "")
        + (size == null ? " --in-size WxH" : "")
        + (Files.isRegularFile(Path.of(name))
            ? "; for those that fit, run: softvsp info " + FileNames.shellWord(name)
            : "");
  }
}
