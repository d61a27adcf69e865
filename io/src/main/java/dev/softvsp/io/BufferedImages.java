package dev.softvsp.io;

import dev.softvsp.frame.Frame;
import dev.softvsp.io.java2d.FrameToImage;
import dev.softvsp.io.java2d.ImageToFrame;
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
   * Returns an image as an RGB or grey frame, which either shares the image's memory or is a copy.
   *
   * <ul>
   *   <li>Memory is shared for the {@code TYPE_INT_}, {@code TYPE_3BYTE_} and {@code TYPE_4BYTE_}
   *       types, {@code TYPE_BYTE_GRAY}, {@code TYPE_USHORT_565_RGB}, {@code TYPE_USHORT_555_RGB},
   *       interleaved 8-bit RGB in any order, and their sub-images. Writing to the frame changes
   *       the image.
   *   <li>Any other image, such as {@code TYPE_USHORT_GRAY}, {@code TYPE_BYTE_INDEXED} or {@code
   *       TYPE_BYTE_BINARY}, is copied and rounded to 8 bits. Writing to the frame leaves the image
   *       as it was, until {@link #copyInto} is called.
   * </ul>
   */
  public static Frame toFrame(BufferedImage image) {
    return ImageToFrame.toFrame(image);
  }

  /**
   * Returns a frame as an image. The image shares the frame's memory if that is a {@code byte[]} of
   * 8-bit RGB or full-range grey, or an {@code int[]} or {@code short[]} laid out as a standard
   * type, or a crop of one. Any other frame is converted into a new image, which does not follow
   * later changes to the frame; {@link #copyInto} brings it up to date.
   */
  public static BufferedImage toImage(Frame frame) {
    return FrameToImage.toImage(frame);
  }

  /**
   * Writes a frame's picture over an image of any type, converting it as needed. An indexed image
   * gets its nearest colours. The frame may be the one that {@link #toFrame} gave for the image,
   * whether or not they share memory.
   *
   * @throws IllegalArgumentException if their sizes differ, or the frame holds a sensor's samples
   */
  public static void copyInto(Frame frame, BufferedImage image) {
    ImageToFrame.copy(frame, image);
  }
}
