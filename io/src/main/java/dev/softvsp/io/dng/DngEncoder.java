package dev.softvsp.io.dng;

import com.twelvemonkeys.imageio.metadata.tiff.TIFFWriter;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.io.file.ByteOutput;
import dev.softvsp.io.metadata.MetadataValues;
import dev.softvsp.io.raw.RawEncoder;
import dev.softvsp.io.stream.Encoder;
import dev.softvsp.io.stream.FileLimits;
import dev.softvsp.io.stream.RowCopy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes an unpacked raw frame as a DNG: the tags, and then one strip of 16-bit words. */
public final class DngEncoder implements Encoder {
  private final RawEncoder words = new RawEncoder();
  private final Consumer<String> notices;

  /** Makes an encoder for one thread. */
  public DngEncoder(Consumer<String> notices) {
    this.notices = notices;
  }

  static long sampleBytes(FrameLayout layout) {
    return (long) Short.BYTES * layout.width() * layout.height();
  }

  @Override
  public void write(Frame frame, ByteOutput output) throws IOException {
    write(frame, MetadataValues.NONE, output);
  }

  @Override
  public void write(Frame frame, MetadataValues metadata, ByteOutput output) throws IOException {
    FrameLayout layout = frame.layout();
    FileLimits.frameBytes(sampleBytes(layout));
    DngTags tags = new DngTags(layout, metadata, notices);
    // The tags hold offsets past their own end, so they are written twice: first to measure.
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    long exifOffset = writeTags(tags, 0, 0, header);
    int samplesOffset = header.size();
    header.reset();
    writeTags(tags, exifOffset, samplesOffset, header);
    output.write(ByteBuffer.wrap(header.toByteArray()));
    if (layout.format().rowBytes(0, 1) == Short.BYTES) {
      words.write(frame, output);
    } else {
      RowCopy.writeWords(frame, ByteOrder.LITTLE_ENDIAN, output);
    }
  }

  /** Returns where the EXIF directory went. */
  private static long writeTags(
      DngTags tags, long exifOffset, long samplesOffset, ByteArrayOutputStream bytes)
      throws IOException {
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      stream.setByteOrder(ByteOrder.LITTLE_ENDIAN);
      TIFFWriter writer = new TIFFWriter();
      writer.write(tags.main(exifOffset, samplesOffset), stream);
      long exif = writer.writeIFD(tags.exif(), stream);
      writer.writeOffset(stream, 0);
      return exif;
    }
  }
}
