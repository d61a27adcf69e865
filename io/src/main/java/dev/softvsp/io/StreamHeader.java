package dev.softvsp.io;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.io.raw.PaddedEncoder;
import dev.softvsp.io.raw.RawEncoder;
import dev.softvsp.io.stream.Encoder;
import dev.softvsp.io.stream.RawGeometry;
import dev.softvsp.io.y4m.UnstatedSiting;
import dev.softvsp.io.y4m.Y4mHeader;
import dev.softvsp.ops.Rotation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a file says about its frames, or what to say in a new one. Headers are immutable.
 *
 * <p>To convert a file, derive the output's header from the input's, so that its frame rate, pixel
 * aspect and unknown Y4M tags carry over.
 */
public final class StreamHeader {
  /** Players need a rate, and this is the one that FFmpeg assumes. */
  private static final Ratio DEFAULT_RATE = new Ratio(25, 1);

  private final FrameLayout layout;
  private final @Nullable Ratio frameRate;
  private final @Nullable Ratio pixelAspect;
  private final boolean mixedScan;
  private final Origin origin;

  /** Properties that come from a file that was read or from a raw layout, and have no setter. */
  private record Origin(
      int orientation,
      boolean statesRange,
      List<String> extensions,
      @Nullable UnstatedSiting unstatedSiting,
      @Nullable RawGeometry padding) {}

  private StreamHeader(
      FrameLayout layout,
      @Nullable Ratio frameRate,
      @Nullable Ratio pixelAspect,
      boolean mixedScan,
      Origin origin) {
    this.layout = Objects.requireNonNull(layout, "layout");
    this.frameRate = frameRate;
    this.pixelAspect = pixelAspect;
    this.mixedScan = mixedScan;
    this.origin = origin;
  }

  /** Returns a header that states a layout and nothing else. */
  public static StreamHeader of(FrameLayout layout) {
    return bare(layout, new Origin(1, false, List.of(), null, null));
  }

  /**
   * Returns a header for raw frames that are written with a layout's padding, as zeros. The padding
   * holds only for that layout's format and size.
   *
   * @throws IllegalArgumentException if the samples are deep
   */
  public static StreamHeader ofPadded(RawLayout raw) {
    RawGeometry geometry = raw.geometry();
    if (geometry.coding().isDeep()) {
      throw new IllegalArgumentException(
          geometry.coding().bits() + "-bit samples are read, but not written");
    }
    return bare(raw.layout(), new Origin(1, false, List.of(), null, geometry));
  }

  static StreamHeader ofRaw(FrameLayout layout) {
    boolean assumed = layout.format().chromaRows() > 1;
    return bare(layout, new Origin(1, false, List.of(), assumed ? UnstatedSiting.RAW : null, null));
  }

  static StreamHeader ofImage(FrameLayout layout, int orientation) {
    return bare(layout, new Origin(orientation, true, List.of(), null, null));
  }

  private static StreamHeader bare(FrameLayout layout, Origin origin) {
    return new StreamHeader(layout, null, null, false, origin);
  }

  static StreamHeader ofY4m(FrameLayout layout, Y4mHeader y4m) {
    Origin origin = new Origin(1, y4m.statesRange(), y4m.extensions(), y4m.unstatedSiting(), null);
    return new StreamHeader(
        layout, ratio(y4m.frameRate()), ratio(y4m.pixelAspect()), y4m.mixedScan(), origin);
  }

  private static @Nullable Ratio ratio(String text) {
    int colon = text.indexOf(':');
    long numerator = Long.parseLong(text.substring(0, colon));
    long denominator = Long.parseLong(text.substring(colon + 1));
    return numerator == 0 || denominator == 0 ? null : Ratio.nearest(numerator, denominator);
  }

  Y4mHeader toY4m() {
    return new Y4mHeader(
        layout,
        Byte.SIZE,
        true,
        mixedScan,
        frameRate().orElse(DEFAULT_RATE).toString(),
        pixelAspect == null ? Y4mHeader.UNKNOWN : pixelAspect.toString(),
        origin.extensions,
        origin.unstatedSiting);
  }

  Encoder rawEncoder() {
    RawGeometry padding = origin.padding;
    boolean padded =
        padding != null
            && padding.isPadded()
            && padding.layout().format() == layout.format()
            && padding.layout().width() == layout.width()
            && padding.layout().height() == layout.height();
    return padded ? new PaddedEncoder(Objects.requireNonNull(padding)) : new RawEncoder();
  }

  /** Returns the frames' layout as stored. No container records a matrix, so that is assumed. */
  public FrameLayout layout() {
    return layout;
  }

  /** Returns whether the file specifies the layout's range, which is otherwise an assumption. */
  public boolean statesRange() {
    return origin.statesRange;
  }

  /** Returns the frames in a second. Y4M is written at 25 if this is empty. */
  public Optional<Ratio> frameRate() {
    return Optional.ofNullable(frameRate);
  }

  /** Returns a pixel's width over its height. */
  public Optional<Ratio> pixelAspect() {
    return Optional.ofNullable(pixelAspect);
  }

  /** Returns whether each frame's layout has a scan of its own, as under Y4M's {@code Im}. */
  public boolean hasMixedScan() {
    return mixedScan;
  }

  /** Returns the rotation that EXIF asks for before the picture is shown. It is never written. */
  public Rotation rotation() {
    return switch (origin.orientation) {
      case 3, 4 -> Rotation.CLOCKWISE_180;
      case 5, 6 -> Rotation.CLOCKWISE_90;
      case 7, 8 -> Rotation.CLOCKWISE_270;
      default -> Rotation.NONE;
    };
  }

  /** Returns whether EXIF asks for a horizontal flip after the {@link #rotation()}. */
  public boolean isMirrored() {
    return switch (origin.orientation) {
      case 2, 4, 5, 7 -> true;
      default -> false;
    };
  }

  /** Returns this header for frames of another layout. */
  public StreamHeader withLayout(FrameLayout newLayout) {
    return new StreamHeader(newLayout, frameRate, pixelAspect, mixedScan, origin);
  }

  /** Returns this header with a frame rate. */
  public StreamHeader withFrameRate(Ratio rate) {
    return new StreamHeader(layout, rate, pixelAspect, mixedScan, origin);
  }

  /** Returns this header with a pixel aspect. */
  public StreamHeader withPixelAspect(Ratio aspect) {
    return new StreamHeader(layout, frameRate, aspect, mixedScan, origin);
  }

  /** Returns this header for frames that each have their own scan, or that share the layout's. */
  public StreamHeader withMixedScan(boolean mixed) {
    return new StreamHeader(layout, frameRate, pixelAspect, mixed, origin);
  }
}
