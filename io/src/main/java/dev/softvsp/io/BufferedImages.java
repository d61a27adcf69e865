package dev.softvsp.io;

import dev.softvsp.frame.Frame;
import dev.softvsp.io.image.FrameImages;
import dev.softvsp.io.image.ImageFrames;
import java.awt.image.BufferedImage;

/**
 * Passes pictures between Java 2D and pipelines, without a copy where the layout allows.
 *
 * {@snippet :
 * BufferedImage image = new BufferedImage(1280, 720, BufferedImage.TYPE_INT_RGB);
 * Frame screen = BufferedImages.toFrame(image);
 * Pipeline.from(camera.layout()).scale(1280, 720).to(screen.layout()).run(camera, screen);
 * }
 *
 * <p>Samples pass as they are: grey is not brightened as {@code getRGB} would, and no RGB or grey
 * colour profile is applied.
 */
public final class BufferedImages {
  private BufferedImages() {}

  /**
   * Returns an image as an RGB or grey frame. The frame shares the image's memory for every
   * standard type but the indexed ones and {@code TYPE_USHORT_GRAY}, for interleaved 8-bit RGB in
   * any order, and for their sub-images. Any other image is copied, and rounded to 8 bits.
   */
  public static Frame toFrame(BufferedImage image) {
    return ImageFrames.toFrame(image);
  }

  /**
   * Returns a frame as an image. The image shares the frame's memory if that is a {@code byte[]} of
   * 8-bit RGB or full-range grey, or an {@code int[]} or {@code short[]} laid out as a standard
   * type, or a crop of one. Any other frame is converted into a new image.
   */
  public static BufferedImage toImage(Frame frame) {
    return FrameImages.toImage(frame);
  }
}
