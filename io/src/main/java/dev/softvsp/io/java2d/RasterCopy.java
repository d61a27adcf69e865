package dev.softvsp.io.java2d;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.icc.IccProfile;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Copies between 8-bit frames and images whose rasters match no pixel format. */
public final class RasterCopy {
  private RasterCopy() {}

  /** Returns an image as grey, RGB or RGBA, through a profile if there is one. */
  public static Frame of(BufferedImage image, @Nullable IccProfile profile) {
    ColorModel model = image.getColorModel();
    boolean plain = hasPlainSamples(model);
    int width = image.getWidth();
    boolean grey = isGrey(model);
    boolean premultiplied = plain && image.isAlphaPremultiplied();
    var rows =
        new FrameAssembler(
            width, image.getHeight(), grey, model.hasAlpha(), premultiplied, profile);
    int bands = plain ? image.getRaster().getNumBands() : grey ? 2 : 4;
    double[] row = new double[width * bands];
    for (int y = 0; y < image.getHeight(); y++) {
      if (plain) {
        readSamples(image, y, row);
      } else {
        readColors(image, y, row);
      }
      rows.add(row);
    }
    return rows.frame();
  }

  /**
   * Grey and RGB are copied from the raster, because getRGB treats grey as linear and brightens it.
   */
  private static boolean hasPlainSamples(ColorModel model) {
    int space = model.getColorSpace().getType();
    return model instanceof ComponentColorModel
        && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB);
  }

  private static void readSamples(BufferedImage image, int y, double[] row) {
    ColorModel model = image.getColorModel();
    image.getRaster().getPixels(0, y, image.getWidth(), 1, row);
    int bands = image.getRaster().getNumBands();
    // Java 2D's 32-bit samples are unsigned, but a raster gives them with a sign.
    double wrap = model.getTransferType() == DataBuffer.TYPE_INT ? 0x1p32 : 0;
    for (int band = 0; band < model.getNumComponents(); band++) {
      double white = white(model, band);
      for (int i = band; i < row.length; i += bands) {
        row[i] = (row[i] < 0 ? row[i] + wrap : row[i]) / white;
      }
    }
  }

  private static double white(ColorModel model, int band) {
    return switch (model.getTransferType()) {
      case DataBuffer.TYPE_FLOAT, DataBuffer.TYPE_DOUBLE -> 1;
      case DataBuffer.TYPE_SHORT -> Short.MAX_VALUE;
      default -> Math.scalb(1.0, model.getComponentSize(band)) - 1;
    };
  }

  /** Leaves palettes, packed fields and other colour spaces, such as CMYK, to the colour model. */
  private static void readColors(BufferedImage image, int y, double[] row) {
    int width = image.getWidth();
    int colors = row.length / width - 1;
    int at = 0;
    for (int argb : image.getRGB(0, y, width, 1, null, 0, width)) {
      for (int c = 0; c < colors; c++) {
        row[at++] = (argb >> (16 - Byte.SIZE * c) & 0xFF) / 255.0;
      }
      row[at++] = (argb >>> 24) / 255.0;
    }
  }

  /** Returns whether a colour model, or every entry of its palette, is grey. */
  public static boolean isGrey(ColorModel model) {
    if (!(model instanceof IndexColorModel palette)) {
      return model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    }
    return IntStream.range(0, palette.getMapSize())
        .allMatch(
            i ->
                palette.getRed(i) == palette.getGreen(i)
                    && palette.getRed(i) == palette.getBlue(i));
  }

  /** Writes a frame over an image of its size. */
  static void into(BufferedImage image, Frame frame) {
    ColorModel model = image.getColorModel();
    boolean plain = hasPlainSamples(model);
    boolean premultiplied = plain && model.isAlphaPremultiplied();
    byte[] rgba = bytesOf(frame, PixelFormat.RGBA, premultiplied);
    int width = image.getWidth();
    if (!plain) {
      int[] row = new int[width];
      ByteBuffer pixels = ByteBuffer.wrap(rgba);
      int opaque = model.hasAlpha() ? 0 : 0xFF000000;
      for (int y = 0; y < image.getHeight(); y++) {
        Arrays.setAll(row, _ -> Integer.rotateRight(pixels.getInt(), Byte.SIZE) | opaque);
        image.setRGB(0, y, width, 1, row, 0, width);
      }
      return;
    }
    int colors = model.getNumColorComponents();
    if (colors == 1) {
      // As opaque, so that premultiplied colours give premultiplied grey.
      Frame opaque = Frame.wrap(PixelFormat.RGBX, width, image.getHeight(), rgba);
      writeBand(image, 0, bytesOf(opaque, PixelFormat.GREY, false), 0, 1);
    }
    for (int band = colors == 1 ? 1 : 0; band < model.getNumComponents(); band++) {
      writeBand(image, band, rgba, band < colors ? band : 3, Integer.BYTES);
    }
  }

  private static byte[] bytesOf(Frame frame, PixelFormat format, boolean premultiplied) {
    FrameLayout from = frame.layout();
    FrameLayout layout = FrameLayout.of(format, from.width(), from.height());
    byte[] bytes = new byte[Math.toIntExact(layout.byteSize())];
    FrameToImage.convert(frame, Frame.wrap(layout.withPremultiplied(premultiplied), bytes));
    return bytes;
  }

  private static void writeBand(BufferedImage image, int band, byte[] from, int first, int step) {
    double white = white(image.getColorModel(), band);
    int type = image.getColorModel().getTransferType();
    boolean whole = type != DataBuffer.TYPE_FLOAT && type != DataBuffer.TYPE_DOUBLE;
    double[] row = new double[image.getWidth()];
    int at = first;
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < row.length; x++, at += step) {
        double sample = (from[at] & 0xFF) * white / 255;
        row[x] = whole ? (int) Math.round(sample) : sample;
      }
      image.getRaster().setSamples(0, y, row.length, 1, band, row);
    }
  }
}
