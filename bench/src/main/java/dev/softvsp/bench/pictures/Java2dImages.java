package dev.softvsp.bench.pictures;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.DataBufferUShort;
import java.lang.foreign.MemorySegment;

/** Reads and stretches Java2D images. */
public final class Java2dImages {
  private Java2dImages() {}

  /** Views an image's pixels as they lie in memory. */
  public static MemorySegment pixels(BufferedImage image) {
    return switch (image.getRaster().getDataBuffer()) {
      case DataBufferInt ints -> MemorySegment.ofArray(ints.getData());
      case DataBufferUShort shorts -> MemorySegment.ofArray(shorts.getData());
      case DataBufferByte bytes -> MemorySegment.ofArray(bytes.getData());
      default -> throw new IllegalArgumentException("no frame has the samples of " + image);
    };
  }

  public static void stretch(BufferedImage source, BufferedImage target, Object interpolation) {
    Graphics2D graphics = target.createGraphics();
    graphics.setComposite(AlphaComposite.Src);
    graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation);
    graphics.drawImage(source, 0, 0, target.getWidth(), target.getHeight(), null);
    graphics.dispose();
  }
}
