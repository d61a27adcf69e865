package dev.softvsp.cli.output;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameWriter;
import dev.softvsp.io.Ratio;
import dev.softvsp.io.RawLayout;
import dev.softvsp.io.StreamHeader;
import dev.softvsp.io.names.Alias;
import dev.softvsp.ops.Dither;
import dev.softvsp.text.Layouts;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where converted frames go, and what the flags say of them. */
public record OutputTarget(
    OutputName destination,
    Container container,
    @Nullable Alias format,
    @Nullable Ratio frameRate,
    boolean dithers,
    boolean isDeep) {
  private static final long MIB = 1 << 20;

  /** 16384 by 16384 pixels of four bytes, as for input. */
  private static final long MAX_FRAME_BYTES = 1L << 30;

  public String name() {
    return destination.toString();
  }

  /** Returns whether only a sensor's samples can give this output. */
  public boolean needsSamples() {
    return isDeep
        || container == Container.DNG
        || (format != null && format.format().family() == ColorFamily.RAW);
  }

  /** Returns the format to write for input of this one. */
  public PixelFormat formatFor(PixelFormat input) {
    if (isDeep) {
      return deepFormatFor(input);
    }
    return format != null ? format.format() : container.nearest(input);
  }

  private PixelFormat deepFormatFor(PixelFormat input) {
    if (input.family() != ColorFamily.RAW) {
      throw new UsageException(
          "--depth 16 is for developing a sensor's samples, such as --in-format SBGGR16; pictures"
              + " are processed at 8 bits");
    }
    PixelFormat deep =
        input.mosaic().orElseThrow() == Mosaic.MONO ? PixelFormat.MONO_16 : PixelFormat.RGB48;
    if (container == Container.DNG || !container.formats().contains(deep)) {
      throw new UsageException(
          container + " cannot hold this picture at 16 bits; write a .png or a .tif");
    }
    if (format != null && format.format() != deep) {
      throw new UsageException("--depth 16 writes " + deep + "; leave out --format");
    }
    return deep;
  }

  /**
   * Returns a layout with the colours and alpha that the container or the format's name demands.
   */
  public FrameLayout constrain(FrameLayout layout) {
    ColorSpace named =
        format == null ? layout.colorSpace() : format.colorSpace(layout.colorSpace());
    boolean premultiplied =
        container == Container.RAW
            && (format != null ? format.isPremultiplied() : layout.isPremultiplied());
    return layout
        .withColorSpace(container.isImage() ? named.withFullRange(true) : named)
        .withPremultiplied(premultiplied);
  }

  /** Returns whether {@link #constrain} settles the range. */
  public boolean statesRange() {
    return container.isImage() || (format != null && format.statesRange());
  }

  /** Returns whether {@link #constrain} settles the matrix. */
  public boolean statesMatrix() {
    return format != null
        && format.colorSpace(ColorSpace.BT601_FULL) == format.colorSpace(ColorSpace.BT709_FULL);
  }

  public boolean demandsFullRange() {
    return container.isImage() || (format != null && format.isFullRange());
  }

  /** Returns a picture ready for a format, which is dithered if asked for and of any use. */
  public PipelineBuilder dithered(PipelineBuilder picture, PixelFormat written, Terminal terminal) {
    if (!dithers) {
      return picture;
    }
    // memoryLayout() has a digit after a channel, as in R5, only if it is not 8 bits wide.
    if (written == PixelFormat.RGB48 || !written.memoryLayout().matches(".*[RGB]\\d.*")) {
      terminal.note(
          "--dither does nothing for " + written + "; it is for narrow RGB, such as RGB565");
      return picture;
    }
    return picture.convert(ColorFamily.RGB).dither(Dither.ORDERED, written);
  }

  /** Refuses frames past the limit, or for which there is no memory beside the input's. */
  public void requireRoomFor(FrameLayout layout, long inputBytes) throws IOException {
    String takes =
        name()
            + ": a "
            + Layouts.brief(layout)
            + " frame takes "
            + Math.ceilDiv(layout.byteSize(), MIB)
            + " MiB";
    if (layout.byteSize() > MAX_FRAME_BYTES) {
      throw new IOException(takes + "; the limit is " + MAX_FRAME_BYTES / MIB + " MiB");
    }
    // A picture's encoder works on a copy.
    if (!HeapBudget.holds((container.isImage() ? 2 : 1) * layout.byteSize() + inputBytes)) {
      throw new IOException(takes + "; " + HeapBudget.shortage());
    }
  }

  /** Starts the output. */
  public FrameWriter create(StreamHeader header) throws IOException {
    FrameLayout layout = header.layout();
    // A format's name may imply padding. Sensor formats get none: a Pi's stride comes from its
    // hardware, not from the format.
    if (container == Container.RAW && format != null && layout.format().coding().isEmpty()) {
      RawLayout named = RawLayout.of(format.qualified(), layout.width(), layout.height());
      return destination.create(container, StreamHeader.ofPadded(named).withLayout(layout));
    }
    return destination.create(
        container, frameRate == null ? header : header.withFrameRate(frameRate));
  }
}
