package dev.softvsp.io.image;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.stream.IntStream;

/** Copies an image whose raster matches no pixel format into 8-bit grey, RGB or RGBA. */
final class SampleCopy {
  private SampleCopy() {}

  static Frame of(BufferedImage image) {
    ColorModel model = image.getColorModel();
    int space = model.getColorSpace().getType();
    // Grey and RGB are read as samples, because getRGB takes grey for linear and brightens it.
    if (model instanceof ComponentColorModel
        && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)) {
      return ofSamples(image, space == ColorSpace.TYPE_GRAY);
    }
    return ofColors(image, model instanceof IndexColorModel palette && isGrey(palette));
  }

  private static Frame ofSamples(BufferedImage image, boolean grey) {
    ColorModel model = image.getColorModel();
    FrameLayout layout = layout(image, grey).withPremultiplied(image.isAlphaPremultiplied());
    Raster raster = image.getRaster();
    int bands = raster.getNumBands();
    int channels = layout.format().rowBytes(0, 1);
    byte[] pixels = new byte[Math.toIntExact(layout.byteSize())];
    double[] row = new double[layout.width() * bands];
    for (int y = 0; y < layout.height(); y++) {
      raster.getPixels(0, y, layout.width(), 1, row);
      for (int channel = 0; channel < channels; channel++) {
        int band = grey ? channel / 3 : channel;
        double gain = 255 / white(model, band);
        int at = y * layout.width() * channels + channel;
        for (int i = band; i < row.length; i += bands, at += channels) {
          pixels[at] = (byte) Math.clamp(Math.round(row[i] * gain), 0, 255);
        }
      }
    }
    return Frame.wrap(layout, pixels);
  }

  private static double white(ColorModel model, int band) {
    return switch (model.getTransferType()) {
      case DataBuffer.TYPE_FLOAT, DataBuffer.TYPE_DOUBLE -> 1;
      case DataBuffer.TYPE_SHORT -> Short.MAX_VALUE;
      default -> Math.scalb(1.0, model.getComponentSize(band)) - 1;
    };
  }

  /** Leaves palettes, packed fields and other colour spaces, such as CMYK, to the colour model. */
  private static Frame ofColors(BufferedImage image, boolean grey) {
    FrameLayout layout = layout(image, grey);
    int channels = layout.format().rowBytes(0, 1);
    byte[] pixels = new byte[Math.toIntExact(layout.byteSize())];
    int[] row = new int[layout.width()];
    int at = 0;
    for (int y = 0; y < layout.height(); y++) {
      image.getRGB(0, y, row.length, 1, row, 0, row.length);
      for (int argb : row) {
        int rgba = Integer.rotateLeft(argb, Byte.SIZE);
        for (int channel = 0; channel < channels; channel++) {
          pixels[at++] = (byte) (rgba >> (24 - Byte.SIZE * channel));
        }
      }
    }
    return Frame.wrap(layout, pixels);
  }

  private static boolean isGrey(IndexColorModel palette) {
    return IntStream.range(0, palette.getMapSize())
        .allMatch(
            i ->
                palette.getRed(i) == palette.getGreen(i)
                    && palette.getRed(i) == palette.getBlue(i));
  }

  private static FrameLayout layout(BufferedImage image, boolean grey) {
    PixelFormat opaque = grey ? PixelFormat.GREY : PixelFormat.RGB;
    PixelFormat format = image.getColorModel().hasAlpha() ? PixelFormat.RGBA : opaque;
    return FrameLayout.of(format, image.getWidth(), image.getHeight());
  }
}
