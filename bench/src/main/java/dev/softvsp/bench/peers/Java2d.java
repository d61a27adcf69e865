package dev.softvsp.bench.peers;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.ours.Operation;
import dev.softvsp.bench.pictures.Java2dImages;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.bench.pictures.OverlayLayer;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;

/** Does cases with the JDK's own graphics, on its native image type, filled before the timing. */
public final class Java2d {
  private Java2d() {}

  public static Work scale(Frame in, Frame out) {
    BufferedImage source = image(in);
    BufferedImage target = image(out);
    return into(
        out,
        target,
        () -> Java2dImages.stretch(source, target, RenderingHints.VALUE_INTERPOLATION_BILINEAR));
  }

  public static Work rotate90(Frame in, Frame out) {
    return draw(Operation.ROTATE_90, in, out);
  }

  /** Converts, mirrors, rotates or scales with {@code drawImage}. */
  public static Work draw(Operation operation, Frame in, Frame out) {
    BufferedImage source = image(in);
    BufferedImage target = image(out);
    AffineTransform transform = transform(operation, source, target);
    Graphics2D graphics = target.createGraphics();
    graphics.setComposite(AlphaComposite.Src);
    graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation(transform));
    return into(out, target, () -> graphics.drawImage(source, transform, null));
  }

  /** Mirrors, rotates or scales with {@link AffineTransformOp}, which has its own native code. */
  public static Work filter(Operation operation, Frame in, Frame out) {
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
  public static Work blend(Frame in, Frame out) {
    BufferedImage layer = image(OverlayLayer.covering(out));
    BufferedImage target = image(in);
    Graphics2D graphics = target.createGraphics();
    graphics.setComposite(AlphaComposite.SrcOver);
    return into(out, target, () -> graphics.drawImage(layer, 0, 0, null));
  }

  private static Work into(Frame out, BufferedImage target, Work drawing) {
    return Work.of(drawing, () -> MemoryKind.of(out).copyFrom(Java2dImages.pixels(target)));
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
    Java2dImages.pixels(image).copyFrom(MemoryKind.of(frame));
    return image;
  }
}
