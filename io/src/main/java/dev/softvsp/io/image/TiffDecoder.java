package dev.softvsp.io.image;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.stream.Decoder;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads the pages of a TIFF. One from a pipe is held in memory, as the format needs seeking. */
public final class TiffDecoder implements Decoder {
  private final ImageReading reading;
  private final IntUnaryOperator orientations;
  private int pages = -1;
  private int page;

  /** Reads from the start of a file; given a mosaic, as a sensor's samples. */
  public TiffDecoder(ByteInput input, @Nullable Mosaic mosaic, Consumer<String> notices)
      throws IOException {
    Path file = input.file();
    ImageInputStream stream =
        file != null && file.getFileSystem().equals(FileSystems.getDefault())
            ? new FileImageInputStream(file.toFile())
            : new MemoryCacheImageInputStream(input.asStream());
    if (Exif.isDng(stream)) {
      stream.close();
      throw new IOException("a DNG can be written but not read; start from the raw dump");
    }
    stream.seek(0);
    orientations = Exif.orientations(stream);
    stream.seek(0);
    reading = new ImageReading("TIFF", stream, mosaic, notices);
  }

  @Override
  public @Nullable Frame next() throws IOException {
    return skip() ? reading.read(page - 1) : null;
  }

  @Override
  public boolean skip() throws IOException {
    if (framesLeft() <= 0) {
      return false;
    }
    page++;
    return true;
  }

  @Override
  public long framesLeft() throws IOException {
    if (pages < 0) {
      pages = reading.pages();
    }
    if (pages == 0) {
      throw new IOException("the TIFF has no page; it may be cut off");
    }
    return (long) pages - page;
  }

  @Override
  public int orientation() {
    return orientations.applyAsInt(page - 1);
  }

  @Override
  public void close() throws IOException {
    reading.close();
  }
}
