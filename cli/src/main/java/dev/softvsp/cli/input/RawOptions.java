package dev.softvsp.cli.input;

import dev.softvsp.cli.flags.Numbers;
import dev.softvsp.cli.flags.Size;
import dev.softvsp.cli.names.FormatName;
import dev.softvsp.cli.names.InputFormat;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameReader;
import dev.softvsp.io.RawLayout;
import dev.softvsp.io.UnknownContainerException;
import dev.softvsp.io.names.Alias;
import dev.softvsp.io.names.Padding;
import dev.softvsp.io.stream.RawGeometry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
      description = "Format of raw input, such as NV12 or BGGR_PISP_COMP1; see 'softvsp formats'.")
  @Nullable InputFormat format;

  @Option(
      names = "--in-size",
      paramLabel = "WxH",
      converter = Size.Whole.class,
      description = "Size of raw input; 'softvsp info' lists those that fit.")
  @Nullable Size size;

  @Option(
      names = "--in-stride",
      paramLabel = "N",
      split = ",",
      converter = Numbers.Positive.class,
      description = "Bytes from row to row, for the first plane or for each.")
  List<Integer> strides = new ArrayList<>();

  @Option(
      names = "--in-padded-height",
      paramLabel = "N",
      converter = Numbers.Positive.class,
      description = "Rows stored, where 1080 is padded to 1088 for example.")
  @Nullable Integer paddedHeight;

  /** Opens a file, or standard input for {@code -}, as raw frames if the flags say so. */
  public FrameReader open(String name, Terminal terminal) throws IOException {
    if (format instanceof InputFormat.Histograms) {
      throw new UsageException(format + " buffers are not frames; 'softvsp histogram' opens them");
    }
    FileNames.requireNamed(name);
    boolean piped = name.equals(FileNames.PIPE);
    if (format == null && !hasGeometry()) {
      return piped
          ? FrameReader.open(ReadAhead.start(terminal.in()), FileNames.describe(name))
          : FrameReader.open(Path.of(name));
    }
    Container named = Container.ofExtension(Path.of(name));
    if (named.isImage()
        && !hasGeometry()
        && format instanceof FormatName pixels
        && pixels.format().mosaic().isPresent()) {
      return openSamples(name, pixels.format());
    }
    if (named != Container.RAW) {
      throw new UsageException(
          name + ": " + named + " states its own size and format; leave out the --in- flags");
    }
    RawLayout layout = layout(name, terminal);
    return piped
        ? FrameReader.open(ReadAhead.start(terminal.in()), FileNames.describe(name), layout)
        : FrameReader.open(Path.of(name), layout);
  }

  /** Returns whether any flag gives a frame's size or padding. */
  boolean hasGeometry() {
    return size != null || !strides.isEmpty() || paddedHeight != null;
  }

  /** Returns whether the format's name settles the range. */
  boolean statesRange() {
    return format instanceof FormatName pixels && pixels.alias().statesRange();
  }

  private static FrameReader openSamples(String name, PixelFormat format) throws IOException {
    Mosaic mosaic = format.mosaic().orElseThrow();
    PixelFormat wide = PixelFormat.raw(mosaic, RawCoding.BITS_16);
    if (format != wide) {
      throw new UsageException(
          name + ": a picture file's samples are read as 16 bits; use --in-format " + wide);
    }
    return FrameReader.openSamples(Path.of(name), mosaic);
  }

  private RawLayout layout(String file, Terminal terminal) {
    String name = FileNames.describe(file);
    if (!(format instanceof FormatName pixels) || size == null) {
      throw new UsageException(name + ": " + missingFlags(file));
    }
    pixels.doubt().ifPresent(terminal::note);
    Alias alias = pixels.alias();
    int rows = Objects.requireNonNullElse(paddedHeight, size.height());
    try {
      RawLayout raw = RawLayout.of(alias.qualified(), size.width(), size.height());
      raw = paddedHeight == null ? raw : raw.withPaddedHeight(paddedHeight);
      if (!strides.isEmpty()) {
        return withStrides(raw, strides);
      }
      if (alias.format().family() == ColorFamily.RAW) {
        return raw.withStrides(StrideGuess.of(file, raw.layout(), rows, terminal));
      }
      RawGeometry unpadded = alias.unpadded(size.width(), size.height()).withPaddedHeight(rows);
      if (file.equals(FileNames.PIPE)
          && StrideGuess.isRedirectedUnpadded(raw, unpadded, terminal)) {
        terminal.note(name + ": " + Padding.ABSENT);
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

  /** Returns the fault of an input with no known header, with what to do about it. */
  public IOException unrecognized(String name, UnknownContainerException fault) {
    if (name.equals(FileNames.PIPE)) {
      return new IOException(fault.getMessage() + "; " + missingFlags(name), fault);
    }
    if (FileNames.isForeign(name)) {
      // FFmpeg takes what precedes a colon for a protocol.
      String path = name.contains(":") && !name.startsWith("/") ? "./" + name : name;
      String decoder = "ffmpeg -i " + FileNames.shellWord(path) + TO_Y4M;
      return new IOException(
          name + ": is compressed; name - as the input, and pipe in: " + decoder, fault);
    }
    return Container.ofExtension(Path.of(name)) == Container.RAW
        ? new IOException(name + ": has no known header, and " + missingFlags(name), fault)
        : fault;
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
