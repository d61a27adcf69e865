package dev.softvsp.bench;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.DataBufferUShort;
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
    return draw(Operation.ROTATE_90, in, out);
  }

  /** Converts, mirrors, rotates or scales with {@code drawImage}. */
  static Work draw(Operation operation, Frame in, Frame out) {
    BufferedImage source = image(in);
    BufferedImage target = image(out);
    AffineTransform transform = transform(operation, source, target);
    Graphics2D graphics = target.createGraphics();
    graphics.setComposite(AlphaComposite.Src);
    graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation(transform));
    return into(out, target, () -> graphics.drawImage(source, transform, null));
  }

  /** Mirrors, rotates or scales with {@link AffineTransformOp}, which has its own native code. */
  static Work filter(Operation operation, Frame in, Frame out) {
    BufferedImage source = image(in);
    BufferedImage target = image(out);
    AffineTransform transform = transform(operation, source, target);
    var hints = new RenderingHints(RenderingHints.KEY_INTERPOLATION, interpolation(transform));
    var filter = new AffineTransformOp(transform, hints);
    return into(out, target, () -> filter.filter(source, target));
  }

  private static AffineTransform transform(
      Operation operation, BufferedImage source, BufferedImage target) {
    double width = target.getWidth();
    double height = target.getHeight();
    return switch (operation) {
      case MIRROR -> new AffineTransform(-1, 0, 0, 1, width, 0);
      case FLIP -> new AffineTransform(1, 0, 0, -1, 0, height);
      case ROTATE_90 -> new AffineTransform(0, 1, -1, 0, width, 0);
      case ROTATE_180 -> new AffineTransform(-1, 0, 0, -1, width, height);
      case ROTATE_270 -> new AffineTransform(0, -1, 1, 0, 0, height);
      default ->
          AffineTransform.getScaleInstance(width / source.getWidth(), height / source.getHeight());
    };
  }

  /** Pixels that only move need no interpolation, which would slow Java2D for nothing. */
  private static Object interpolation(AffineTransform transform) {
    return (transform.getType() & AffineTransform.TYPE_MASK_SCALE) == 0
        ? RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR
        : RenderingHints.VALUE_INTERPOLATION_BILINEAR;
  }

  /** Java2D blends in place, so it is spared a third buffer. */
  static Work blend(Frame in, Frame out) {
    BufferedImage layer = image(Layer.covering(out));
    BufferedImage target = image(in);
    Graphics2D graphics = target.createGraphics();
    graphics.setComposite(AlphaComposite.SrcOver);
    return into(out, target, () -> graphics.drawImage(layer, 0, 0, null));
  }

  /** Views an image's pixels as they lie in memory. */
  static MemorySegment pixels(BufferedImage image) {
    return switch (image.getRaster().getDataBuffer()) {
      case DataBufferInt ints -> MemorySegment.ofArray(ints.getData());
      case DataBufferUShort shorts -> MemorySegment.ofArray(shorts.getData());
      case DataBufferByte bytes -> MemorySegment.ofArray(bytes.getData());
      default -> throw new IllegalArgumentException("no frame has the samples of " + image);
    };
  }

  static void stretch(BufferedImage source, BufferedImage target, Object interpolation) {
    Graphics2D graphics = target.createGraphics();
    graphics.setComposite(AlphaComposite.Src);
    graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation);
    graphics.drawImage(source, 0, 0, target.getWidth(), target.getHeight(), null);
    graphics.dispose();
  }

  private static Work into(Frame out, BufferedImage target, Work drawing) {
    return Work.of(drawing, () -> Memory.of(out).copyFrom(pixels(target)));
  }

  private static BufferedImage image(Frame frame) {
    FrameLayout layout = frame.layout();
    int type =
        switch (layout.format()) {
          case BGRA ->
              layout.isPremultiplied()
                  ? BufferedImage.TYPE_INT_ARGB_PRE
                  : BufferedImage.TYPE_INT_ARGB;
          case ABGR -> BufferedImage.TYPE_4BYTE_ABGR;
          case BGR -> BufferedImage.TYPE_3BYTE_BGR;
          case RGB565 -> BufferedImage.TYPE_USHORT_565_RGB;
          case GREY -> BufferedImage.TYPE_BYTE_GRAY;
          default -> throw new IllegalArgumentException("Java2D has no image type for " + layout);
        };
    var image = new BufferedImage(layout.width(), layout.height(), type);
    pixels(image).copyFrom(Memory.of(frame));
    return image;
  }
}
