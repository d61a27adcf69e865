package dev.softvsp.bench;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.lang.foreign.MemorySegment;

/** Does cases with the JDK's own graphics, on its native image type, filled before the timing. */
final class Java2d {
  private Java2d() {}

  static Work scale(Frame in, Frame out) {
    BufferedImage source = image(in);
    BufferedImage target = image(out);
    return into(
        out, target, () -> stretch(source, target, RenderingHints.VALUE_INTERPOLATION_BILINEAR));
  }

  static Work turn(Frame in, Frame out) {
    BufferedImage source = image(in);
    BufferedImage target = image(out);
    var clockwise = new AffineTransform(0, 1, -1, 0, target.getWidth(), 0);
    Graphics2D graphics = target.createGraphics();
    graphics.setComposite(AlphaComposite.Src);
    return into(out, target, () -> graphics.drawImage(source, clockwise, null));
  }

  /** Java2D blends in place, so it is spared a third buffer. */
  static Work blend(Frame in, Frame out) {
    BufferedImage layer = image(Layer.covering(out));
    BufferedImage target = image(in);
    Graphics2D graphics = target.createGraphics();
    graphics.setComposite(AlphaComposite.SrcOver);
    return into(out, target, () -> graphics.drawImage(layer, 0, 0, null));
  }

  /** Views the pixels of an image that holds each in an int. */
  static MemorySegment bgra(BufferedImage image) {
    return MemorySegment.ofArray(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
  }

  static void stretch(BufferedImage source, BufferedImage target, Object interpolation) {
    Graphics2D graphics = target.createGraphics();
    graphics.setComposite(AlphaComposite.Src);
    graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation);
    graphics.drawImage(source, 0, 0, target.getWidth(), target.getHeight(), null);
    graphics.dispose();
  }

  private static Work into(Frame out, BufferedImage target, Work drawing) {
    return Work.of(drawing, () -> Memory.of(out).copyFrom(bgra(target)));
  }

  private static BufferedImage image(Frame frame) {
    FrameLayout layout = frame.layout();
    int type =
        layout.isPremultiplied() ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_ARGB;
    var image = new BufferedImage(layout.width(), layout.height(), type);
    bgra(image).copyFrom(Memory.of(frame));
    return image;
  }
}
