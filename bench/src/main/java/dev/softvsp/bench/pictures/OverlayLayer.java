package dev.softvsp.bench.pictures;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.lang.foreign.MemorySegment;

/** Makes the layer that the cases blend. */
public final class OverlayLayer {
  private OverlayLayer() {}

  /**
   * Returns premultiplied BGRA of a frame's size and kind of memory. No pixel is clear or opaque,
   * so no side can skip one.
   */
  public static Frame covering(Frame frame) {
    FrameLayout layout = frame.layout().withFormat(PixelFormat.BGRA).withPremultiplied(true);
    Frame layer = MemoryKind.holding(frame).allocate(layout);
    int[] pixels = new int[layout.width() * layout.height()];
    for (int i = 0; i < pixels.length; i++) {
      int x = i % layout.width();
      int y = i / layout.width();
      int alpha = 1 + (x + y) % 254;
      int red = alpha * x / layout.width();
      int green = alpha * y / layout.height();
      pixels[i] = alpha << 24 | red << 16 | green << 8 | (alpha - red);
    }
    MemoryKind.of(layer).copyFrom(MemorySegment.ofArray(pixels));
    return layer;
  }
}
