package dev.softvsp.io.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.stream.Decoder;
import dev.softvsp.io.stream.Limits;
import java.io.EOFException;
import java.io.IOException;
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

  private final ImageReading reading;
  private final List<Map<Integer, Long>> pages;
  private int page;

  /** Reads from the start of a file; given a mosaic, as a sensor's samples. */
  public TiffDecoder(ByteInput input, @Nullable Mosaic mosaic, Consumer<String> notices)
      throws IOException {
    ImageInputStream stream = seekable(input);
    try {
      pages = new Directories(stream).pages();
      check(pages);
      stream.seek(0);
    } catch (IOException e) {
      stream.close();
      throw e instanceof EOFException ? new EOFException("the TIFF's header is cut off") : e;
    }
    reading = new ImageReading("TIFF", stream, mosaic, notices);
  }

  private static void check(List<Map<Integer, Long>> pages) throws IOException {
    if (pages.isEmpty()) {
      throw new IOException("the TIFF has no page; it may be cut off");
    }
    if (pages.getFirst().containsKey(Directories.DNG_VERSION)) {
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
    byte[] bytes = input.asStream().readNBytes(Limits.ENCODED_BYTES);
    if (input.peek() >= 0) {
      throw new IOException("a TIFF from a pipe is longer than " + Limits.ENCODED_BYTES + " bytes");
    }
    return new ByteArrayImageInputStream(bytes);
  }

  @Override
  public @Nullable Frame next() throws IOException {
    if (!skip()) {
      return null;
    }
    Map<Integer, Long> tags = pages.get(page - 1);
    reading.checkClaim(
        page - 1,
        tags.getOrDefault(TIFF.TAG_TILE_WIDTH, 1L),
        tags.getOrDefault(TIFF.TAG_TILE_HEIGTH, 1L));
    return reading.read(page - 1);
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
