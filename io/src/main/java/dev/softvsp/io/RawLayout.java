package dev.softvsp.io;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.names.Alias;
import dev.softvsp.io.names.ImpliedPadding;
import dev.softvsp.io.names.ResolvedName;
import dev.softvsp.io.raw.RawDecoder;
import dev.softvsp.io.stream.Decoder;
import dev.softvsp.io.stream.FileLimits;
import dev.softvsp.io.stream.RawGeometry;
import dev.softvsp.io.stream.SampleCoding;
import dev.softvsp.text.Layouts;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Tells how the frames of a headerless dump or a buffer are stored.
 *
 * {@snippet :
 * RawLayout dump = RawLayout.of(FrameLayout.of(PixelFormat.NV12, 1920, 1080)).withStrides(2048).withPaddedHeight(1088);
 * RawLayout preview = RawLayout.of("android:YV12", 720, 480);
 * }
 *
 * <p>Raw layouts are immutable.
 */
public final class RawLayout {
  private final RawGeometry geometry;

  /** The geometry without any padding that is only implied by the format's name. */
  private final RawGeometry stated;

  private RawLayout(RawGeometry geometry, RawGeometry stated) {
    this.geometry = geometry;
    this.stated = stated;
  }

  /** Returns the layout of frames without padding. */
  public static RawLayout of(FrameLayout layout) {
    RawGeometry unpadded = RawGeometry.unpadded(layout, SampleCoding.PLAIN);
    return new RawLayout(unpadded, unpadded);
  }

  /**
   * Returns the layout that other software means by a format's name, such as {@code yuvj420p},
   * {@code P010}, {@code gst:I420} or {@code libcamera:SBGGR10_CSI2P}. The prefixes are {@code
   * v4l2}, {@code fourcc}, {@code ffmpeg}, {@code gst}, {@code drm}, {@code libcamera}, {@code
   * libyuv}, {@code android}, {@code java}, {@code vsp} and {@code softvsp}. A bare name is V4L2's
   * if V4L2 has it.
   *
   * <p>Rows are padded as GStreamer or Android pads them. With libcamera's name for a sensor's
   * format, or any for PiSP's, they are padded as on a Raspberry Pi. A {@link FrameReader} still
   * opens a file that only fits unpadded, and rounds deep samples to 8 bits.
   *
   * @throws IllegalArgumentException if the name is unknown or ambiguous, or the size is invalid
   */
  public static RawLayout of(String formatName, int width, int height) {
    Alias alias = ResolvedName.of(formatName).alias();
    RawGeometry unpadded = alias.unpadded(width, height);
    return new RawLayout(ImpliedPadding.of(alias, unpadded), unpadded);
  }

  /**
   * Returns the frames' layout. For samples of more than 8 bits, it is the layout after rounding.
   */
  public FrameLayout layout() {
    return geometry.layout();
  }

  /** Returns the bytes from one row of a plane to the next. */
  public int stride(int plane) {
    return geometry.strides().get(plane);
  }

  /** Returns the bytes in a frame, with its padding. */
  public long byteSize() {
    return geometry.length();
  }

  /**
   * Returns a frame that shares a buffer's memory, from its position on.
   *
   * @throws IllegalArgumentException if the buffer is too short
   * @throws IllegalStateException if the samples are deep, and so need a {@link FrameReader}
   */
  public Frame wrap(ByteBuffer memory) {
    if (geometry.coding().isDeep()) {
      throw new IllegalStateException(
          "a frame cannot hold " + geometry.coding().bits() + "-bit samples; use a FrameReader");
    }
    if (memory.remaining() < geometry.needed()) {
      throw new IllegalArgumentException(
          Layouts.brief(layout())
              + " needs "
              + geometry.needed()
              + " bytes, but got "
              + memory.remaining());
    }
    return geometry.wrap(MemorySegment.ofBuffer(memory));
  }

  /**
   * Returns this layout with padded rows. Given the first plane's stride alone, the others follow
   * from it as in V4L2: the same for NV12's chroma, half for I420's. Given two, the third plane
   * takes the second's. They replace all padding that a format's name implies.
   *
   * @throws IllegalArgumentException if a row does not fit its stride, or there are too many
   */
  public RawLayout withStrides(int... bytes) {
    PixelFormat format = layout().format();
    int planes = format.planeCount();
    if (bytes.length < 1 || bytes.length > planes) {
      throw new IllegalArgumentException(
          format + " has " + planes + " plane(s), but got " + bytes.length + " strides");
    }
    List<Integer> all = new ArrayList<>();
    for (int p = 0; p < planes; p++) {
      int stride =
          p > 0 && bytes.length == 1
              ? stated.rowBytes(p, bytes[0] / stated.rowBytes(0, 1))
              : bytes[Math.min(p, bytes.length - 1)];
      int row = stated.rowBytes(p, layout().width());
      if (stride < row || stride > FileLimits.STRIDE) {
        String range =
            "it must be from "
                + row
                + ", a row of "
                + Layouts.brief(layout())
                + ", to "
                + FileLimits.STRIDE;
        throw new IllegalArgumentException(
            "the stride of plane " + p + " is " + stride + " bytes; " + range);
      }
      all.add(stride);
    }
    RawGeometry padded = stated.withStrides(all);
    return new RawLayout(padded, padded);
  }

  /**
   * Returns this layout with unused rows after each plane, as when 1080 rows are stored as 1088.
   *
   * @param rows the first plane's rows, with the padding
   * @throws IllegalArgumentException if that is less than the picture's height
   */
  public RawLayout withPaddedHeight(int rows) {
    if (rows < layout().height()) {
      throw new IllegalArgumentException(
          "the padded height is " + rows + ", less than that of " + layout());
    }
    return new RawLayout(geometry.withPaddedHeight(rows), stated.withPaddedHeight(rows));
  }

  RawGeometry geometry() {
    return geometry;
  }

  Decoder decoder(ByteInput input, Consumer<String> notices) throws IOException {
    return new RawDecoder(input, likelierGeometry(input, notices), notices);
  }

  private RawGeometry likelierGeometry(ByteInput input, Consumer<String> notices)
      throws IOException {
    if (geometry.length() == stated.length()) {
      return geometry;
    }
    long length = input.remaining();
    boolean onlyFitsUnpadded =
        length == ByteInput.UNKNOWN
            ? input.hasFewerThan(geometry.needed()) && !input.hasFewerThan(stated.length())
            : stated.fits(length) && !geometry.fits(length);
    if (onlyFitsUnpadded) {
      notices.accept(ImpliedPadding.ABSENT);
      return stated;
    }
    if (stated.fits(length)) {
      notices.accept(
          "rows are taken as padded; unpadded ones fit too, with a stride of "
              + stated.strides().getFirst());
    }
    return geometry;
  }
}
