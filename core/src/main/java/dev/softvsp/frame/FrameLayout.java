package dev.softvsp.frame;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Describes a frame without holding its memory: format, size, and what the samples mean.
 *
 * {@snippet :
 * FrameLayout camera = FrameLayout.of(PixelFormat.NV21, 1280, 720).withColorSpace(ColorSpace.BT601_FULL);
 * }
 *
 * <p>Layouts are immutable values.
 */
public final class FrameLayout {
  /** The largest width or height. */
  public static final int MAX_DIMENSION = 65536;

  private static final int STANDARD_DEFINITION_COLUMNS = 1024;
  private static final int STANDARD_DEFINITION_ROWS = 576;

  private final PixelFormat format;
  private final int width;
  private final int height;
  private final Interpretation interpretation;

  private record Interpretation(
      ColorSpace colorSpace, ChromaSiting siting, Scan scan, boolean premultiplied) {}

  private FrameLayout(PixelFormat format, int width, int height, Interpretation interpretation) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_DIMENSION) {
      throw new IllegalArgumentException(
          "the size is " + width + "x" + height + "; each side must be 1 to " + MAX_DIMENSION);
    }
    this.format = Objects.requireNonNull(format, "format");
    this.width = width;
    this.height = height;
    this.interpretation = interpretation;
  }

  /**
   * Returns a progressive layout with straight alpha and video's usual assumptions: chroma sited on
   * the left, limited range, and BT.601 up to 1024x576 but BT.709 above. Grey is full range.
   *
   * @throws IllegalArgumentException if a side is not 1 to {@link #MAX_DIMENSION}
   */
  public static FrameLayout of(PixelFormat format, int width, int height) {
    boolean standard = width <= STANDARD_DEFINITION_COLUMNS && height <= STANDARD_DEFINITION_ROWS;
    ColorSpace space =
        (standard ? ColorSpace.BT601_LIMITED : ColorSpace.BT709_LIMITED)
            .withFullRange(format == PixelFormat.GREY);
    return new FrameLayout(
        format,
        width,
        height,
        new Interpretation(space, ChromaSiting.LEFT, Scan.PROGRESSIVE, false));
  }

  /** Returns the pixel format. */
  public PixelFormat format() {
    return format;
  }

  /** Returns the width in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height in pixels. */
  public int height() {
    return height;
  }

  /** Returns the matrix and range. They matter to YCbCr formats only. */
  public ColorSpace colorSpace() {
    return interpretation.colorSpace;
  }

  /** Returns where subsampled chroma lies. */
  public ChromaSiting siting() {
    return interpretation.siting;
  }

  /** Returns whether the frame is interlaced. Interlaced rows are resampled field by field. */
  public Scan scan() {
    return interpretation.scan;
  }

  /** Returns whether colour is already multiplied by alpha. */
  public boolean isPremultiplied() {
    return interpretation.premultiplied;
  }

  /** Returns the bytes in a frame whose rows and planes follow each other without padding. */
  public long byteSize() {
    long size = 0;
    for (int plane = 0; plane < format.planeCount(); plane++) {
      size += (long) format.rowBytes(plane, width) * format.rows(plane, height);
    }
    return size;
  }

  /** Returns this layout in another format. */
  public FrameLayout withFormat(PixelFormat newFormat) {
    return new FrameLayout(newFormat, width, height, interpretation);
  }

  /** Returns this layout at another size. The colour space stays. */
  public FrameLayout withSize(int newWidth, int newHeight) {
    return new FrameLayout(format, newWidth, newHeight, interpretation);
  }

  /** Returns this layout with another matrix and range. */
  public FrameLayout withColorSpace(ColorSpace colorSpace) {
    Objects.requireNonNull(colorSpace, "colorSpace");
    return with(new Interpretation(colorSpace, siting(), scan(), isPremultiplied()));
  }

  /** Returns this layout with another chroma siting. */
  public FrameLayout withSiting(ChromaSiting siting) {
    Objects.requireNonNull(siting, "siting");
    return with(new Interpretation(colorSpace(), siting, scan(), isPremultiplied()));
  }

  /** Returns this layout as progressive or interlaced. */
  public FrameLayout withScan(Scan scan) {
    Objects.requireNonNull(scan, "scan");
    return with(new Interpretation(colorSpace(), siting(), scan, isPremultiplied()));
  }

  /** Returns this layout with premultiplied or straight alpha. */
  public FrameLayout withPremultiplied(boolean premultiplied) {
    return with(new Interpretation(colorSpace(), siting(), scan(), premultiplied));
  }

  private FrameLayout with(Interpretation newInterpretation) {
    return new FrameLayout(format, width, height, newInterpretation);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FrameLayout that
        && format == that.format
        && width == that.width
        && height == that.height
        && colorSpace() == that.colorSpace()
        && siting() == that.siting()
        && scan() == that.scan()
        && isPremultiplied() == that.isPremultiplied();
  }

  @Override
  public int hashCode() {
    return Objects.hash(format, width, height, colorSpace(), siting(), scan(), isPremultiplied());
  }

  /** Returns the size, the format and YCbCr's colour space: {@code 640x480 NV12 BT601_LIMITED}. */
  @Override
  public String toString() {
    return format.family() == ColorFamily.YCBCR ? brief() + " " + colorSpace() : brief();
  }

  String brief() {
    return width + "x" + height + " " + format;
  }
}
