package dev.softvsp.io.image;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.io.file.Faults;
import dev.softvsp.io.stream.Depth;
import dev.softvsp.io.stream.Limits;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Runs one of ImageIO's readers within the limits, and words its failures. */
final class ImageReading implements Closeable {
  /** Deflate reaches 1032, LZW 1363, and a flat progressive JPEG of four inks 2048. */
  private static final long MOST_COMPRESSION = 2048;

  /** Any bilevel page fits in this, and fax coding has no such bound. */
  private static final long ALWAYS_BELIEVED_BYTES = Limits.PIXELS / Byte.SIZE;

  private final String kind;
  private final ImageInputStream stream;
  private final ImageReader reader;
  private final @Nullable Mosaic mosaic;
  private final Consumer<String> notices;

  /** Takes over a stream, which must know its length. */
  ImageReading(
      String kind, ImageInputStream stream, @Nullable Mosaic mosaic, Consumer<String> notices) {
    this.mosaic = mosaic;
    this.kind = kind;
    this.stream = stream;
    this.notices = notices;
    reader = ImageIO.getImageReadersByFormatName(kind).next();
    reader.setInput(stream, false, true);
    reader.addIIOReadWarningListener(
        (_, warning) -> {
          // The rest are about quirks that the reader has dealt with.
          if (warning.startsWith("Corrupt") || warning.startsWith("Truncated")) {
            notices.accept("the picture may be damaged: " + Faults.printable(warning));
          }
        });
  }

  Frame read(int page) throws IOException {
    checkClaim(page, guarded(() -> reader.getWidth(page)), guarded(() -> reader.getHeight(page)));
    BufferedImage image = guarded(() -> reader.read(page));
    if (mosaic != null) {
      return SampleImages.toFrame(image, mosaic);
    }
    int depth = image.getColorModel().getComponentSize(0);
    if (depth > Byte.SIZE) {
      notices.accept(Depth.notice(depth));
    }
    return guarded(() -> ImageFrames.toFrame(image));
  }

  /**
   * Refuses a picture or tile before a reader allocates it and finds that the data is not there.
   */
  void checkClaim(int page, long width, long height) throws IOException {
    Limits.checkSize(width, height);
    long bytes = width * height * guarded(() -> pixelBits(page)) / Byte.SIZE;
    if (bytes > Math.max(ALWAYS_BELIEVED_BYTES, MOST_COMPRESSION * stream.length())) {
      String picture = "a " + width + "x" + height + " picture";
      throw new IOException(
          "too short: a " + kind + " of " + stream.length() + " bytes cannot hold " + picture);
    }
  }

  private int pixelBits(int page) throws IOException {
    ImageTypeSpecifier type = reader.getRawImageType(page);
    // A JPEG's YCbCr has no such type.
    return type == null ? 3 * Byte.SIZE : IntStream.of(type.getSampleModel().getSampleSize()).sum();
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  /** Readers meet bad data with any exception at all, and wrap even a lack of memory. */
  private <T> T guarded(Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (IOException | RuntimeException e) {
      if (e.getCause() instanceof OutOfMemoryError memory) {
        throw memory;
      }
      String why =
          e instanceof IIOException && e.getMessage() != null
              ? Faults.printable(e.getMessage())
              : "it is damaged or cut off";
      throw new IOException("cannot decode the " + kind + ": " + why, e);
    }
  }

  @Override
  public void close() throws IOException {
    reader.dispose();
    stream.close();
  }
}
