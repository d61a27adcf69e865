package dev.softvsp.io.java2d;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import dev.softvsp.io.stream.RowCopy;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.DataBufferUShort;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes images of frames: a view where Java 2D can address the memory, otherwise a copy. */
public final class FrameToImage {
  private static final List<Integer> WORD_TYPES =
      List.of(
          BufferedImage.TYPE_INT_ARGB,
          BufferedImage.TYPE_INT_RGB,
          BufferedImage.TYPE_INT_BGR,
          BufferedImage.TYPE_USHORT_565_RGB,
          BufferedImage.TYPE_USHORT_555_RGB);

  /** An array as rows of pixels, from its start to a frame's last pixel. */
  private record Grid(int columns, int rows, int stride) {}

  private FrameToImage() {}

  /** Returns an image with the frame's pixels. */
  public static BufferedImage toImage(Frame frame) {
    BufferedImage view = view(frame);
    return view != null ? view : copy(frame);
  }

  /** Returns a new image that every ImageIO writer takes, and can read without reordering. */
  public static BufferedImage copyForWriting(Frame frame) {
    if (frame.layout().format() != PixelFormat.RGB) {
      return copy(frame);
    }
    Frame onHeap = Frame.wrap(frame.layout(), new byte[Math.toIntExact(frame.layout().byteSize())]);
    Pipeline.from(frame.layout()).to(frame.layout()).run(frame, onHeap);
    return toImage(onHeap);
  }

  /** Returns a new image of a standard type. */
  private static BufferedImage copy(Frame frame) {
    FrameLayout layout = frame.layout();
    int opaque =
        layout.format() == PixelFormat.GREY
            ? BufferedImage.TYPE_BYTE_GRAY
            : BufferedImage.TYPE_3BYTE_BGR;
    int type = layout.format().hasAlpha() ? BufferedImage.TYPE_4BYTE_ABGR : opaque;
    BufferedImage image = new BufferedImage(layout.width(), layout.height(), type);
    convert(frame, ImageToFrame.toFrame(image));
    return image;
  }

  /** Converts a frame into one of packed RGB or full-range grey. */
  static void convert(Frame frame, Frame target) {
    FrameLayout layout = frame.layout();
    FrameLayout stored =
        target
            .layout()
            .withColorSpace(layout.colorSpace().withFullRange(true))
            .withScan(layout.scan());
    Pipeline.from(layout).to(stored).run(frame, Frame.wrap(stored, target.planes().getFirst()));
  }

  private static @Nullable BufferedImage view(Frame frame) {
    FrameLayout layout = frame.layout();
    Plane plane = frame.planes().getFirst();
    boolean limitedGrey = layout.format() == PixelFormat.GREY && !layout.colorSpace().isFullRange();
    boolean addressable =
        RowCopy.areContiguous(plane)
            && plane.stride() >= layout.format().rowBytes(0, layout.width())
            && plane.stride() <= plane.memory().byteSize();
    Object array = plane.memory().heapBase().orElse(null);
    if (limitedGrey || !addressable || array == null) {
      return null;
    }
    // Java 2D mishandles a buffer's offset, so a frame at an offset becomes a sub-image of a larger
    // image.
    long start = plane.memory().address() + plane.offset();
    int pixelBytes = layout.format().rowBytes(0, 1);
    long inRow = start % plane.stride();
    long columns = inRow / pixelBytes + layout.width();
    long rows = start / plane.stride() + layout.height();
    if (inRow % pixelBytes != 0
        || columns * pixelBytes > plane.stride()
        || rows * plane.stride() > Integer.MAX_VALUE) {
      return null;
    }
    Grid grid = new Grid((int) columns, (int) rows, (int) plane.stride());
    BufferedImage whole = view(layout, array, grid);
    return whole == null || start == 0
        ? whole
        : whole.getSubimage(
            grid.columns - layout.width(),
            grid.rows - layout.height(),
            layout.width(),
            layout.height());
  }

  private static @Nullable BufferedImage view(FrameLayout layout, Object array, Grid grid) {
    return switch (array) {
      case byte[] bytes -> viewBytes(layout, new DataBufferByte(bytes, bytes.length), grid);
      case short[] words -> viewWords(layout, new DataBufferUShort(words, words.length), grid);
      case int[] words -> viewWords(layout, new DataBufferInt(words, words.length), grid);
      default -> null;
    };
  }

  private static @Nullable BufferedImage viewBytes(FrameLayout layout, DataBuffer data, Grid grid) {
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
    int pixelBytes = layout.format().rowBytes(0, 1);
    WritableRaster raster =
        Raster.createInterleavedRaster(
            data, grid.columns, grid.rows, grid.stride, pixelBytes, bands, null);
    return new BufferedImage(model, raster, model.isAlphaPremultiplied(), null);
  }

  private static @Nullable BufferedImage viewWords(FrameLayout layout, DataBuffer data, Grid grid) {
    int wordBytes = DataBuffer.getDataTypeSize(data.getDataType()) / Byte.SIZE;
    if (layout.format().rowBytes(0, 1) != wordBytes || grid.stride % wordBytes != 0) {
      return null;
    }
    for (int type : WORD_TYPES) {
      if (RasterFormats.ofPacked(type) == layout.format()) {
        boolean premultiplied = layout.format().hasAlpha() && layout.isPremultiplied();
        var sample =
            new BufferedImage(1, 1, premultiplied ? BufferedImage.TYPE_INT_ARGB_PRE : type);
        DirectColorModel model = (DirectColorModel) sample.getColorModel();
        WritableRaster raster =
            Raster.createPackedRaster(
                data, grid.columns, grid.rows, grid.stride / wordBytes, model.getMasks(), null);
        return new BufferedImage(model, raster, premultiplied, null);
      }
    }
    return null;
  }
}
