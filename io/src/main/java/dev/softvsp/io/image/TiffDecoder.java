package dev.softvsp.io.image;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.java2d.SampleImages;
import dev.softvsp.io.stream.Decoder;
import dev.softvsp.io.stream.FileLimits;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads the pages of a TIFF. One from a pipe is held in memory, as the format needs seeking. */
public final class TiffDecoder implements Decoder {
  private static final int MAX_SAMPLES = 256;

  private final GuardedImageReader reading;
  private final List<Map<Integer, Long>> pages;
  private final ImageInputStream stream;
  private final ByteOrder order;
  private final CompoundDirectory directories;
  private final @Nullable Mosaic mosaic;
  private final Consumer<String> notices;
  private int page;

  /** Reads from the start of a file; given a mosaic, as a sensor's samples. */
  public TiffDecoder(ByteInput input, @Nullable Mosaic mosaic, Consumer<String> notices)
      throws IOException {
    this.mosaic = mosaic;
    this.notices = notices;
    stream = seekable(input);
    try {
      pages = new TiffDirectories(stream).pages();
      check(pages);
      order = stream.getByteOrder();
      directories = readTags(stream);
      stream.seek(0);
    } catch (IOException e) {
      stream.close();
      throw e instanceof EOFException ? new EOFException("the TIFF's header is cut off") : e;
    }
    reading = new GuardedImageReader("TIFF", stream, notices);
  }

  private static CompoundDirectory readTags(ImageInputStream stream) throws IOException {
    stream.seek(0);
    try {
      return (CompoundDirectory) new TIFFReader().read(stream);
    } catch (IOException | RuntimeException e) {
      throw new IOException("cannot decode the TIFF: it is damaged or cut off", e);
    }
  }

  private static void check(List<Map<Integer, Long>> pages) throws IOException {
    if (pages.isEmpty()) {
      throw new IOException("the TIFF has no page; it may be cut off");
    }
    if (pages.getFirst().containsKey(TiffDirectories.DNG_VERSION)) {
      throw new IOException("a DNG can be written but not read; start from the raw dump");
    }
    for (Map<Integer, Long> tags : pages) {
      long samples = tags.getOrDefault(TIFF.TAG_SAMPLES_PER_PIXEL, 1L);
      if (samples > MAX_SAMPLES) {
        throw new IOException("a pixel has " + samples + " samples; the limit is " + MAX_SAMPLES);
      }
    }
  }

  private static ImageInputStream seekable(ByteInput input) throws IOException {
    Path file = input.file();
    if (file != null && file.getFileSystem().equals(FileSystems.getDefault())) {
      return new FileImageInputStream(file.toFile());
    }
    byte[] bytes = input.asStream().readNBytes(FileLimits.ENCODED_BYTES);
    if (input.peek() >= 0) {
      throw new IOException(
          "a TIFF from a pipe is longer than " + FileLimits.ENCODED_BYTES + " bytes");
    }
    return new ByteArrayImageInputStream(bytes);
  }

  @Override
  public @Nullable Frame next() throws IOException {
    if (!skip()) {
      return null;
    }
    if (page > directories.directoryCount()) {
      throw TiffSamples.damaged();
    }
    TiffTags all = new TiffTags(directories.getDirectory(page - 1));
    if (mosaic == null && TiffSamples.reads(all)) {
      return new TiffSamples(stream, order, all, notices).read();
    }
    Map<Integer, Long> tags = pages.get(page - 1);
    stream.seek(0);
    reading.checkStatedSize(
        page - 1,
        tags.getOrDefault(TIFF.TAG_TILE_WIDTH, 1L),
        tags.getOrDefault(TIFF.TAG_TILE_HEIGTH, 1L));
    BufferedImage image = reading.read(page - 1);
    return mosaic != null
        ? SampleImages.toFrame(image, mosaic)
        : GuardedImageReader.toFrame(image, all.profile(notices), notices);
  }

  @Override
  public boolean skip() {
    if (framesLeft() <= 0) {
      return false;
    }
    page++;
    return true;
  }

  @Override
  public long framesLeft() {
    return (long) pages.size() - page;
  }

  @Override
  public int orientation() {
    return Exif.orientation(pages.get(page - 1));
  }

  @Override
  public void close() throws IOException {
    reading.close();
  }
}
