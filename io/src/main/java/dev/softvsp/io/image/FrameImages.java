package dev.softvsp.io.image;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes images of frames: a view where Java 2D can address the memory, otherwise a copy. */
public final class FrameImages {
  private static final List<Integer> INT_TYPES =
      List.of(BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_INT_BGR);

  private FrameImages() {}

  /** Returns an image with the frame's pixels. */
  public static BufferedImage toImage(Frame frame) {
    BufferedImage view = view(frame);
    return view != null ? view : copy(frame);
  }

  /** Returns a new image of a standard type, which every ImageIO writer takes. */
  static BufferedImage copy(Frame frame) {
    FrameLayout layout = frame.layout();
    int opaque =
        layout.format() == PixelFormat.GREY
            ? BufferedImage.TYPE_BYTE_GRAY
            : BufferedImage.TYPE_3BYTE_BGR;
    int type = layout.format().hasAlpha() ? BufferedImage.TYPE_4BYTE_ABGR : opaque;
    BufferedImage image = new BufferedImage(layout.width(), layout.height(), type);
    Frame target = ImageFrames.toFrame(image);
    FrameLayout stored =
        target
            .layout()
            .withColorSpace(layout.colorSpace().withFullRange(true))
            .withScan(layout.scan());
    Pipeline.from(layout).to(stored).run(frame, Frame.wrap(stored, target.planes().getFirst()));
    return image;
  }

  private static @Nullable BufferedImage view(Frame frame) {
    FrameLayout layout = frame.layout();
    Plane plane = frame.planes().getFirst();
    boolean limitedGrey = layout.format() == PixelFormat.GREY && !layout.colorSpace().isFullRange();
    boolean addressable =
        plane.memory().address() + plane.offset() == 0
            && plane.pixelStride() == 1
            && plane.stride() >= layout.format().rowBytes(0, layout.width())
            && plane.stride() <= plane.memory().byteSize();
    if (limitedGrey || !addressable) {
      return null;
    }
    return switch (plane.memory().heapBase().orElse(null)) {
      case byte[] bytes -> viewBytes(layout, bytes, Math.toIntExact(plane.stride()));
      case int[] words when plane.stride() % Integer.BYTES == 0 ->
          viewWords(layout, words, (int) (plane.stride() / Integer.BYTES));
      case null, default -> null;
    };
  }

  private static @Nullable BufferedImage viewBytes(FrameLayout layout, byte[] bytes, int stride) {
    int[] bands = RasterFormats.bands(layout.format());
    if (bands.length == 0) {
      return null;
    }
    boolean alpha = layout.format().hasAlpha();
    ColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(bands.length == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
            alpha,
            alpha && layout.isPremultiplied(),
            alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            DataBuffer.TYPE_BYTE);
    WritableRaster raster =
        Raster.createInterleavedRaster(
            new DataBufferByte(bytes, bytes.length),
            layout.width(),
            layout.height(),
            stride,
            layout.format().rowBytes(0, 1),
            bands,
            null);
    return new BufferedImage(model, raster, model.isAlphaPremultiplied(), null);
  }

  private static @Nullable BufferedImage viewWords(FrameLayout layout, int[] words, int stride) {
    for (int type : INT_TYPES) {
      if (RasterFormats.ofPacked(type) == layout.format()) {
        boolean premultiplied = layout.format().hasAlpha() && layout.isPremultiplied();
        var sample =
            new BufferedImage(1, 1, premultiplied ? BufferedImage.TYPE_INT_ARGB_PRE : type);
        DirectColorModel model = (DirectColorModel) sample.getColorModel();
        DataBuffer data = new DataBufferInt(words, words.length);
        WritableRaster raster =
            Raster.createPackedRaster(
                data, layout.width(), layout.height(), stride, model.getMasks(), null);
        return new BufferedImage(model, raster, premultiplied, null);
      }
    }
    return null;
  }
}
