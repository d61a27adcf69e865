package dev.softvsp.io.java2d;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import dev.softvsp.text.Layouts;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.DataBufferUShort;
import java.awt.image.Raster;
import java.awt.image.SinglePixelPackedSampleModel;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes frames of images: a view where a pixel format matches the raster, otherwise a copy. */
public final class ImageToFrame {
  private ImageToFrame() {}

  /** Returns an RGB or grey frame with the image's samples. */
  public static Frame toFrame(BufferedImage image) {
    Frame view = view(image);
    return view != null ? view : RasterCopy.of(image, null);
  }

  /** Writes a frame over an image of its size. */
  public static void copy(Frame frame, BufferedImage image) {
    FrameLayout layout = frame.layout();
    if (layout.width() != image.getWidth() || layout.height() != image.getHeight()) {
      throw new IllegalArgumentException(
          "the frame is "
              + Layouts.brief(layout)
              + ", but the image is "
              + image.getWidth()
              + "x"
              + image.getHeight());
    }
    Frame view = view(image);
    if (view == null) {
      RasterCopy.into(image, frame);
    } else {
      FrameToImage.convert(frame, view);
    }
  }

  private static @Nullable Frame view(BufferedImage image) {
    Raster raster = image.getRaster();
    DataBuffer data = raster.getDataBuffer();
    MemorySegment memory = memoryOf(data);
    if (memory == null || data.getNumBanks() != 1 || data.getOffset() != 0) {
      return null;
    }
    int x = -raster.getSampleModelTranslateX();
    int y = -raster.getSampleModelTranslateY();
    if (raster.getSampleModel() instanceof SinglePixelPackedSampleModel model) {
      long unit = DataBuffer.getDataTypeSize(data.getDataType()) / Byte.SIZE;
      Plane plane =
          Plane.of(memory, unit * model.getOffset(x, y), unit * model.getScanlineStride());
      return wrap(image, RasterFormats.ofPacked(image.getType()), plane);
    }
    if (raster.getSampleModel() instanceof ComponentSampleModel model
        && data instanceof DataBufferByte
        && hasByteComponents(image.getColorModel())) {
      long start = (long) y * model.getScanlineStride() + (long) x * model.getPixelStride();
      Plane plane = Plane.of(memory, start, model.getScanlineStride());
      PixelFormat format = RasterFormats.ofBands(model.getBandOffsets(), model.getPixelStride());
      return wrap(image, format, plane);
    }
    return null;
  }

  private static @Nullable MemorySegment memoryOf(DataBuffer data) {
    return switch (data) {
      case DataBufferByte bytes -> MemorySegment.ofArray(bytes.getData());
      case DataBufferUShort words -> MemorySegment.ofArray(words.getData());
      case DataBufferInt words -> MemorySegment.ofArray(words.getData());
      default -> null;
    };
  }

  private static boolean hasByteComponents(ColorModel model) {
    int space = model.getColorSpace().getType();
    return model instanceof ComponentColorModel
        && (space == ColorSpace.TYPE_RGB || space == ColorSpace.TYPE_GRAY)
        && Arrays.stream(model.getComponentSize()).allMatch(bits -> bits == Byte.SIZE);
  }

  private static @Nullable Frame wrap(
      BufferedImage image, @Nullable PixelFormat format, Plane plane) {
    if (format == null) {
      return null;
    }
    FrameLayout layout = FrameLayout.of(format, image.getWidth(), image.getHeight());
    long lastRow = plane.offset() + (layout.height() - 1) * plane.stride();
    // A raster may omit its very last byte when that one is unused, as in R G B X.
    return lastRow + format.rowBytes(0, layout.width()) > plane.memory().byteSize()
        ? null
        : Frame.wrap(layout.withPremultiplied(image.isAlphaPremultiplied()), plane);
  }
}
