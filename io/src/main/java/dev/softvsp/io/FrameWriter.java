package dev.softvsp.io;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.dng.DngEncoder;
import dev.softvsp.io.file.ByteOutput;
import dev.softvsp.io.file.OutputFiles;
import dev.softvsp.io.file.UnwritableExtensions;
import dev.softvsp.io.image.ImageEncoder;
import dev.softvsp.io.npy.NpyEncoder;
import dev.softvsp.io.pnm.PnmEncoder;
import dev.softvsp.io.stream.Encoder;
import dev.softvsp.io.y4m.Y4mEncoder;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes frames to a file, a numbered series of files or a pipe.
 *
 * {@snippet :
 * try (FrameWriter writer = FrameWriter.create(Path.of("out.png"), StreamHeader.of(frame.layout()))) {
 *   writer.write(frame);
 *   writer.commit();
 * }
 * }
 *
 * <p>A file appears, or replaces the one that was there, only on {@link #commit()}. Until then it
 * has a temporary name, and is deleted on {@link #close()} or when the JVM exits. A replaced file
 * keeps its permissions and the symbolic links to it. Devices and FIFOs are written in place.
 *
 * <p>A name with {@code %04d} or {@code %d} gives each frame a file, numbered from 0. One that
 * replaces nothing appears as soon as it is whole. So the output may be the input.
 *
 * <p>Each {@link IOException} names the file and the cause. A writer is for one thread.
 */
public final class FrameWriter implements Closeable {
  private final Container container;
  private final StreamHeader header;
  private final OutputFiles destination;
  private final Encoder encoder;
  private final Notices notices = new Notices();
  private long frames;

  /** False once a write has failed, and after the commit or the close. */
  private boolean open = true;

  private FrameWriter(Container container, StreamHeader header, OutputFiles destination) {
    this.container = container;
    this.header = header;
    this.destination = destination;
    encoder = newEncoder();
  }

  /**
   * Starts a file of the container that its {@linkplain Container#ofExtension extension} picks.
   *
   * @throws IOException also if the extension names a well-known kind of file that cannot be
   *     written, such as {@code .gif} or {@code .mp4}
   */
  public static FrameWriter create(Path path, StreamHeader header) throws IOException {
    String refusal = UnwritableExtensions.reason(path);
    if (refusal != null) {
      throw new IOException(path + ": " + refusal + "; for raw frames, pass Container.RAW");
    }
    return create(path, Container.ofExtension(path), header);
  }

  /**
   * Starts a file of a given container.
   *
   * @throws IllegalArgumentException if the container cannot hold the header's layout
   */
  public static FrameWriter create(Path path, Container container, StreamHeader header)
      throws IOException {
    checkHolds(container, header.layout());
    return new FrameWriter(container, header, OutputFiles.of(path));
  }

  /**
   * Writes to a stream, which the writer closes.
   *
   * @param name what messages call the stream
   * @throws IllegalArgumentException if the container cannot hold the header's layout
   */
  public static FrameWriter create(
      OutputStream stream, String name, Container container, StreamHeader header) {
    checkHolds(container, header.layout());
    return new FrameWriter(container, header, OutputFiles.of(stream, name));
  }

  private static void checkHolds(Container container, FrameLayout layout) {
    PixelFormat format = layout.format();
    if (container.formats().isEmpty()) {
      throw new IllegalArgumentException(container + " can be read but not written");
    }
    if (container == Container.DNG && format.family() != ColorFamily.RAW) {
      throw new IllegalArgumentException(
          "DNG holds a sensor's samples, and " + format + " is a picture");
    }
    if (!container.formats().contains(format)) {
      throw new IllegalArgumentException(
          container + " cannot hold " + format + "; the nearest is " + container.nearest(format));
    }
    if (container.isImage() && format == PixelFormat.GREY && !layout.colorSpace().isFullRange()) {
      throw new IllegalArgumentException(container + " holds full-range grey, not limited");
    }
    if (container != Container.RAW && format.hasAlpha() && layout.isPremultiplied()) {
      throw new IllegalArgumentException(container + " holds straight alpha, not premultiplied");
    }
  }

  private Encoder newEncoder() {
    return switch (container) {
      case RAW -> header.rawEncoder();
      case Y4M -> new Y4mEncoder(header.toY4m());
      case PNG, JPEG, TIFF, BMP -> new ImageEncoder(container.name());
      case NPY -> new NpyEncoder();
      case GIF, WEBP, BRCM -> throw new AssertionError(container);
      case DNG -> new DngEncoder(notices);
      case PGM, PPM, PNM, PAM -> new PnmEncoder(container == Container.PAM);
    };
  }

  /**
   * Returns whether there is no room for another frame. A PNG, JPEG, BMP, TIFF or DNG file takes
   * one; PNGs, JPEGs and BMPs may follow each other in a stream. A NumPy array takes one unless it
   * goes to a regular file.
   */
  public boolean isFull() {
    if (frames == 0 || isSeries()) {
      return false;
    }
    return switch (container) {
      case PNG, JPEG, BMP -> destination.kind() == OutputFiles.Kind.FILE;
      case TIFF, DNG -> true;
      case NPY -> ((NpyEncoder) encoder).isFull();
      default -> false;
    };
  }

  /**
   * Returns whether frames of a layout's format and size may be written. They must be the header's,
   * except in a series of images, where each file states its own.
   */
  public boolean accepts(FrameLayout layout) {
    FrameLayout expected = header.layout();
    return (container.isImage() && isSeries())
        ? container.formats().contains(layout.format())
        : layout.format() == expected.format()
            && layout.width() == expected.width()
            && layout.height() == expected.height();
  }

  /**
   * Writes a frame, with any strides. Its memory may be reused on return.
   *
   * @throws IllegalArgumentException unless the writer {@linkplain #accepts accepts} its layout
   * @throws IllegalStateException if the writer {@linkplain #isFull() is full}
   */
  public void write(Frame frame) throws IOException {
    write(frame, SensorMetadata.EMPTY);
  }

  /**
   * Writes a frame as {@link #write(Frame)} does. A DNG stores the metadata, and has defaults, with
   * a {@linkplain #notices() notice}, for what that lacks. Other containers ignore it.
   */
  public void write(Frame frame, SensorMetadata metadata) throws IOException {
    checkOpen();
    checkFits(frame.layout());
    // These encoders write their header once, so each file of a series needs a new one.
    Encoder fresh =
        isSeries() && (container == Container.Y4M || container == Container.NPY)
            ? newEncoder()
            : encoder;
    open = false;
    destination.write(
        // Not a lambda: linking one generates a class, which slows start-up.
        new OutputFiles.Content() {
          @Override
          public void writeTo(ByteOutput output) throws IOException {
            fresh.write(frame, metadata.values(), output);
          }
        });
    open = true;
    frames++;
  }

  private boolean isSeries() {
    return destination.kind() == OutputFiles.Kind.SERIES;
  }

  private void checkOpen() {
    if (!open) {
      throw new IllegalStateException("the writer is committed or closed, or a write has failed");
    }
  }

  private void checkFits(FrameLayout layout) {
    FrameLayout expected = header.layout();
    if (!accepts(layout)) {
      throw new IllegalArgumentException(
          "frame " + frames + " is " + layout + ", but the output holds " + expected);
    }
    checkHolds(container, layout);
    if (isFull()) {
      throw new IllegalStateException("a " + container + " file holds one frame");
    }
  }

  /**
   * Finishes the output and puts it in place.
   *
   * @throws IllegalStateException if no frame was written, or a write has failed
   */
  public void commit() throws IOException {
    checkOpen();
    if (frames == 0) {
      throw new IllegalStateException("no frame was written");
    }
    open = false;
    destination.commit();
  }

  /** Returns what a user should be told so far, such as that a DNG's colour is a guess. */
  public List<String> notices() {
    return notices.list();
  }

  /** Frees the output, and deletes a file that was not committed. */
  @Override
  public void close() throws IOException {
    open = false;
    destination.close();
  }
}
