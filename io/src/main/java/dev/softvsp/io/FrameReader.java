package dev.softvsp.io;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.file.NumberedName;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Reads the frames of a file, a numbered series of files or a pipe, in constant memory.
 *
 * {@snippet :
 * try (FrameReader reader = FrameReader.open(Path.of("clip.y4m"))) {
 *   Pipeline toRgb = Pipeline.from(reader.header().layout()).to(PixelFormat.RGB);
 *   Frame rgb = Frame.allocate(toRgb.output());
 *   for (Frame frame = reader.read(); frame != null; frame = reader.read()) {
 *     toRgb.run(frame, rgb);
 *   }
 * }
 * }
 *
 * <p>The content, not the name, tells the container. A name with {@code %04d} or {@code %d} stands
 * for every file that matches, in order of number. Opening reads the first frame, so an input
 * without one fails there. Each {@link IOException} names the file and the cause. A reader is for
 * one thread.
 *
 * <p>A picture with an embedded colour profile is converted to sRGB.
 */
public final class FrameReader implements Closeable {
  private final Notices notices;
  private final Iterator<Path> laterFiles;
  private final ReadHints hints;
  private final long expectedFrames;
  private OpenFile file;
  private StreamHeader header;
  private @Nullable Frame first;
  private boolean ended;

  private FrameReader(OpenFile file, List<Path> laterFiles, ReadHints hints, Notices notices)
      throws IOException {
    this.file = file;
    this.laterFiles = laterFiles.iterator();
    this.hints = hints;
    this.notices = notices;
    try {
      first = file.next();
      if (first == null) {
        throw new IOException(file.name() + ": has a header but no frames");
      }
      header = file.headerOf(first);
      long inFile = file.input().file() == null ? 0 : 1 + file.decoder().framesLeft();
      expectedFrames = inFile * (1 + laterFiles.size());
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      file.close();
      throw e;
    }
  }

  /**
   * Opens Y4M, PNG, JPEG, TIFF, BMP, GIF, WebP, PNM, a NumPy picture or a BRCM block.
   *
   * @throws UnknownContainerException if the file is none of those
   */
  public static FrameReader open(Path path) throws IOException {
    return ofFiles(path, ReadHints.BY_CONTENT);
  }

  /** Opens raw frames, bare or in a NumPy array, whose rows must have the layout's stride. */
  public static FrameReader open(Path path, RawLayout layout) throws IOException {
    return ofFiles(path, ReadHints.of(layout));
  }

  /**
   * Reads Y4M, PNG, JPEG, TIFF, BMP, GIF, WebP, PNM, a NumPy picture or a BRCM block from a stream,
   * which the reader closes.
   *
   * @param name what messages call the stream
   * @throws UnknownContainerException if the stream is none of those
   */
  public static FrameReader open(InputStream stream, String name) throws IOException {
    return ofStream(stream, name, ReadHints.BY_CONTENT);
  }

  /** Reads raw frames from a stream; see {@link #open(InputStream, String)}. */
  public static FrameReader open(InputStream stream, String name, RawLayout layout)
      throws IOException {
    return ofStream(stream, name, ReadHints.of(layout));
  }

  /**
   * Opens a grey PGM, PNG or TIFF as a sensor's samples in the given order. They keep a depth of 8,
   * 10, 12, 14 or 16 bits; any other scale is stretched to 16.
   */
  public static FrameReader openSamples(Path path, Mosaic mosaic) throws IOException {
    return ofFiles(path, ReadHints.of(mosaic));
  }

  /** Reads a sensor's samples from a stream; see {@link #openSamples(Path, Mosaic)}. */
  public static FrameReader openSamples(InputStream stream, String name, Mosaic mosaic)
      throws IOException {
    return ofStream(stream, name, ReadHints.of(mosaic));
  }

  /**
   * Opens a grey PGM, PNG or TIFF whose 16-bit words hold samples of a format in their low bits. An
   * image of another depth, or whose values exceed the format's range, keeps its own depth, with a
   * notice.
   *
   * @throws IllegalArgumentException unless the format is a sensor's, and unpacked
   */
  public static FrameReader openSamples(Path path, PixelFormat format) throws IOException {
    return ofFiles(path, ReadHints.of(format));
  }

  /** Reads a sensor's samples from a stream; see {@link #openSamples(Path, PixelFormat)}. */
  public static FrameReader openSamples(InputStream stream, String name, PixelFormat format)
      throws IOException {
    return ofStream(stream, name, ReadHints.of(format));
  }

  /**
   * Opens a file as {@link #open(Path)} does, except that a JPEG gives the samples of the BRCM
   * block after it, as {@code raspistill --raw} writes them. A JPEG without one is refused.
   */
  public static FrameReader openSamples(Path path) throws IOException {
    return ofFiles(path, ReadHints.BRCM);
  }

  /** Reads a sensor's samples from a stream; see {@link #openSamples(Path)}. */
  public static FrameReader openSamples(InputStream stream, String name) throws IOException {
    return ofStream(stream, name, ReadHints.BRCM);
  }

  private static FrameReader ofStream(InputStream stream, String name, ReadHints hints)
      throws IOException {
    Notices notices = new Notices();
    OpenFile file = OpenFile.open(name, ByteInput.of(stream), hints, notices);
    return new FrameReader(file, List.of(), hints, notices);
  }

  private static FrameReader ofFiles(Path path, ReadHints hints) throws IOException {
    Notices notices = new Notices();
    NumberedName series = Files.exists(path) ? null : NumberedName.of(path);
    List<Path> files;
    try {
      files = series == null ? List.of(path) : series.existingFiles(notices);
    } catch (IOException e) {
      throw ErrorMessages.in(path.toString(), e);
    }
    OpenFile file = OpenFile.open(files.getFirst(), hints, notices);
    return new FrameReader(file, files.subList(1, files.size()), hints, notices);
  }

  /** Returns the kind of file being read. */
  public Container container() {
    return file.container();
  }

  /**
   * Returns the header of the latest frame read, or before that of the first. It can change from
   * one picture of a series to the next, and with a {@linkplain StreamHeader#hasMixedScan() mixed
   * scan}.
   */
  public StreamHeader header() {
    return header;
  }

  /** Returns the number of frames that the files' lengths suggest; empty for a pipe. */
  public OptionalLong expectedFrames() {
    return expectedFrames == 0 ? OptionalLong.empty() : OptionalLong.of(expectedFrames);
  }

  /**
   * Returns the next frame, or null at the end. The frame is the reader's, and the next call may
   * overwrite it. It is as stored: see {@link StreamHeader#rotation()}. A last frame that is cut
   * off is left out, with a {@linkplain #notices() notice}.
   */
  public @Nullable Frame read() throws IOException {
    if (ended) {
      return null;
    }
    Frame frame = first;
    first = null;
    try {
      frame = frame != null ? frame : file.next();
      while (frame == null && openNextFile()) {
        frame = file.next();
      }
    } catch (IOException e) {
      tolerateTruncatedLastFile(e);
    }
    if (frame != null) {
      header = file.headerOf(frame);
    }
    return frame;
  }

  /** Skips frames, and returns how many: fewer than asked only at the end. */
  public long skip(long frames) throws IOException {
    long skipped = 0;
    try {
      while (skipped < frames && !ended) {
        if (first != null || file.skip()) {
          first = null;
          skipped++;
        } else if (!openNextFile()) {
          break;
        }
      }
    } catch (IOException e) {
      tolerateTruncatedLastFile(e);
    }
    return skipped;
  }

  /** A capture that is killed leaves the last file of its series short or empty. */
  private void tolerateTruncatedLastFile(IOException fault) throws IOException {
    if (laterFiles.hasNext() || !(fault.getCause() instanceof EOFException)) {
      throw fault;
    }
    notices.accept("the last frame is left out: " + fault.getMessage());
    ended = true;
  }

  private boolean openNextFile() throws IOException {
    if (!laterFiles.hasNext()) {
      return false;
    }
    file.close();
    file = OpenFile.open(laterFiles.next(), hints, notices);
    return true;
  }

  /** Returns what a user should be told so far, such as that precision or bytes were dropped. */
  public List<String> notices() {
    return notices.list();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
