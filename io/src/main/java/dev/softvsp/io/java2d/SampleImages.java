package dev.softvsp.io.java2d;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.stream.RowCopy;
import dev.softvsp.io.stream.SensorSamples;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferUShort;
import java.io.IOException;
import javax.imageio.ImageTypeSpecifier;

/**
 * Copies without rounding: a sensor's samples to and from grey images, and RGB48 to colour ones.
 */
public final class SampleImages {
  private SampleImages() {}

  /** Returns a 16-bit image of unpacked raw samples, or of RGB48. */
  public static BufferedImage toImage(Frame frame) {
    int width = frame.layout().width();
    int channels = frame.layout().format() == PixelFormat.RGB48 ? 3 : 1;
    ImageTypeSpecifier type =
        channels == 1
            ? ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_USHORT_GRAY)
            : ImageTypeSpecifier.createInterleaved(
                ColorSpace.getInstance(ColorSpace.CS_sRGB),
                new int[] {0, 1, 2},
                DataBuffer.TYPE_USHORT,
                false,
                false);
    BufferedImage image = type.createBufferedImage(width, frame.layout().height());
    short[] words = ((DataBufferUShort) image.getRaster().getDataBuffer()).getData();
    for (int y = 0; y < image.getHeight(); y++) {
      RowCopy.copyWords(frame, y, words, y * width * channels);
    }
    return image;
  }

  /** Returns a grey image's samples as a raw frame. */
  public static Frame toFrame(BufferedImage image, Mosaic mosaic) throws IOException {
    ColorModel model = image.getColorModel();
    int type = model.getTransferType();
    if (!(model instanceof ComponentColorModel)
        || model.getColorSpace().getType() != ColorSpace.TYPE_GRAY
        || model.hasAlpha()
        || (type != DataBuffer.TYPE_BYTE && type != DataBuffer.TYPE_USHORT)) {
      throw SensorSamples.notGrey();
    }
    int maxval = (1 << model.getComponentSize(0)) - 1;
    var samples = new SensorSamples(mosaic, image.getWidth(), image.getHeight(), maxval);
    int[] row = new int[image.getWidth()];
    for (int y = 0; y < image.getHeight(); y++) {
      for (int sample : image.getRaster().getSamples(0, y, row.length, 1, 0, row)) {
        samples.add(sample);
      }
    }
    return samples.frame();
  }
}
