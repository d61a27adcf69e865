package dev.softvsp.bench;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.lang.foreign.MemorySegment;

/** Does cases with the JDK's own graphics, on its native image type, filled before the timing. */
final class Java2d {
  private Java2d() {}

  static Work scaleBgra(Frame in, Frame out) {
    BufferedImage source = blank(in.layout());
    BufferedImage target = blank(out.layout());
    bgra(source).copyFrom(Memory.of(in));
    return new Work() {
      @Override
      public void run() {
        stretch(source, target, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      }

      @Override
      public void publish() {
        Memory.of(out).copyFrom(bgra(target));
      }
    };
  }

  static BufferedImage blank(FrameLayout layout) {
    return new BufferedImage(layout.width(), layout.height(), BufferedImage.TYPE_INT_ARGB);
  }

  /** Views the pixels of an image from {@link #blank}. */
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
}
