package dev.softvsp.io.image;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import com.twelvemonkeys.imageio.util.ProgressListenerBase;
import dev.softvsp.frame.Frame;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.icc.IccProfile;
import dev.softvsp.io.java2d.FrameAssembler;
import dev.softvsp.io.java2d.ImageToFrame;
import dev.softvsp.io.java2d.RasterCopy;
import dev.softvsp.io.stream.FileLimits;
import dev.softvsp.io.stream.SampleDepth;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Runs an ImageIO reader with size limits, and turns its failures into clear messages. */
final class GuardedImageReader implements Closeable {
  /**
   * The highest compression ratio: deflate reaches 1032, LZW 1363, and a flat progressive CMYK JPEG
   * 2048.
   */
  static final long MAX_COMPRESSION_RATIO = 2048;

  /**
   * Pictures up to this size skip the ratio check. Fax compression has no highest ratio, and any
   * 1-bit page fits.
   */
  private static final long ALWAYS_ALLOWED_BYTES = FileLimits.PIXELS / Byte.SIZE;

  private final String kind;
  private final ImageInputStream stream;
  private final ImageReader reader;

  /** Takes over a stream, which must know its length. */
  GuardedImageReader(String kind, ImageInputStream stream, Consumer<String> notices) {
    this.kind = kind;
    this.stream = stream;
    reader = ImageIO.getImageReadersByFormatName(kind).next();
    reader.setInput(stream, false, true);
    reader.addIIOReadWarningListener(
        (_, warning) -> {
          // The rest are about quirks that the reader has dealt with.
          if (warning.startsWith("Corrupt") || warning.startsWith("Truncated")) {
            notices.accept("the picture may be damaged: " + ErrorMessages.printable(warning));
          }
        });
  }

  /** Returns the first picture of a file. */
  static BufferedImage decode(String kind, byte[] file, Consumer<String> notices)
      throws IOException {
    try (var reading = new GuardedImageReader(kind, new ByteArrayImageInputStream(file), notices)) {
      return reading.read(0);
    }
  }

  /** Returns the pixels of an 8-bit grey TIFF, whose size the caller has checked. */
  static byte[] decompress(byte[] tiff) throws IOException {
    try (var reading =
        new GuardedImageReader("TIFF", new ByteArrayImageInputStream(tiff), _ -> {})) {
      BufferedImage image = reading.guarded(() -> reading.reader.read(0));
      return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }
  }

  BufferedImage read(int page) throws IOException {
    checkStatedSize(
        page, guarded(() -> reader.getWidth(page)), guarded(() -> reader.getHeight(page)));
    int[] rows = {0};
    if (kind.equals("GIF")) {
      // The GIF reader stops silently if the LZW data ends early, so its rows are counted.
      reader.addIIOReadProgressListener(
          new ProgressListenerBase() {
            @Override
            public void imageProgress(ImageReader source, float done) {
              rows[0]++;
            }
          });
    }
    BufferedImage image = guarded(() -> reader.read(page, settings(page)));
    if (kind.equals("GIF") && rows[0] < image.getHeight()) {
      throw new IOException("cannot decode the GIF: it is damaged or cut off");
    }
    return image;
  }

  /** Left alone, the TIFF reader would convert JPEG tiles from sRGB into the page's profile. */
  private @Nullable ImageReadParam settings(int page) throws IOException {
    ImageTypeSpecifier type = kind.equals("TIFF") ? reader.getRawImageType(page) : null;
    if (type == null || type.getNumBands() != type.getNumComponents()) {
      return null;
    }
    ColorModel model = type.getColorModel();
    int space = model.getColorSpace().getType();
    if (!(model instanceof ComponentColorModel)
        || (space != ColorSpace.TYPE_RGB && space != ColorSpace.TYPE_GRAY)) {
      return null;
    }
    ColorSpace plain =
        ColorSpace.getInstance(
            space == ColorSpace.TYPE_RGB ? ColorSpace.CS_sRGB : ColorSpace.CS_GRAY);
    if (model.getColorSpace().equals(plain)) {
      return null;
    }
    boolean premultiplied = model.isAlphaPremultiplied();
    ColorModel samples =
        new ComponentColorModel(
            plain,
            model.getComponentSize(),
            model.hasAlpha(),
            premultiplied,
            model.getTransparency(),
            model.getTransferType());
    SampleModel shape = type.getSampleModel(reader.getWidth(page), reader.getHeight(page));
    ImageReadParam settings = reader.getDefaultReadParam();
    settings.setDestination(
        new BufferedImage(samples, Raster.createWritableRaster(shape, null), premultiplied, null));
    return settings;
  }

  /** Returns a decoded picture in sRGB, at 8 bits. */
  static Frame toFrame(BufferedImage image, @Nullable IccProfile profile, Consumer<String> notices)
      throws IOException {
    int depth = image.getColorModel().getComponentSize(0);
    if (depth > Byte.SIZE) {
      notices.accept(SampleDepth.notice(depth));
    }
    boolean grey = profile != null && RasterCopy.isGrey(image.getColorModel());
    IccProfile suited = FrameAssembler.suited(profile, grey, notices);
    try {
      return suited == null ? ImageToFrame.toFrame(image) : RasterCopy.of(image, suited);
    } catch (RuntimeException e) {
      throw new IOException("the picture's samples do not match its colours", e);
    }
  }

  /**
   * Refuses a picture or tile before a reader allocates it and finds that the data is not there.
   */
  void checkStatedSize(int page, long width, long height) throws IOException {
    FileLimits.checkSize(width, height);
    checkStatedSize(kind, stream.length(), width, height, guarded(() -> pixelBits(page)));
  }

  static void checkStatedSize(String kind, long fileBytes, long width, long height, long pixelBits)
      throws IOException {
    FileLimits.checkSize(width, height);
    long bytes = width * height * pixelBits / Byte.SIZE;
    if (bytes > Math.max(ALWAYS_ALLOWED_BYTES, MAX_COMPRESSION_RATIO * fileBytes)) {
      String picture = "a " + width + "x" + height + " picture";
      throw new IOException(
          "too short: a " + kind + " of " + fileBytes + " bytes cannot hold " + picture);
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

  /** ImageIO readers throw arbitrary exceptions on bad data, and even wrap OutOfMemoryError. */
  private <T> T guarded(Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (IOException | RuntimeException e) {
      if (e.getCause() instanceof OutOfMemoryError memory) {
        throw memory;
      }
      String why =
          e instanceof IIOException && e.getMessage() != null
              ? ErrorMessages.printable(e.getMessage())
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
