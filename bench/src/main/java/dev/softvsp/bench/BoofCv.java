package dev.softvsp.bench;

import boofcv.abst.distort.FDistort;
import boofcv.alg.color.ColorHsv;
import boofcv.alg.misc.ImageMiscOps;
import boofcv.alg.misc.ImageStatistics;
import boofcv.concurrency.BoofConcurrency;
import boofcv.core.encoding.ConvertNV21;
import boofcv.core.encoding.ConvertYuyv;
import boofcv.core.image.ConvertImage;
import boofcv.struct.image.GrayF32;
import boofcv.struct.image.GrayS32;
import boofcv.struct.image.GrayU8;
import boofcv.struct.image.ImageBase;
import boofcv.struct.image.InterleavedU8;
import boofcv.struct.image.Planar;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Calls BoofCV, on this thread, on the image types that suit it, filled before the timing. */
final class BoofCv {
  static {
    BoofConcurrency.USE_CONCURRENT = false;
  }

  private BoofCv() {}

  static Work toRgb(Frame in, Frame out) {
    byte[] bytes = Memory.bytes(in);
    InterleavedU8 rgb = image(out, 0);
    return Work.of(
        in.layout().format() == PixelFormat.NV21
            ? () -> ConvertNV21.nv21ToBoof(bytes, rgb.width, rgb.height, rgb)
            : () -> ConvertYuyv.yuyvToBoof(bytes, rgb.width, rgb.height, rgb),
        () -> store(rgb, out, 0));
  }

  static Work scale(Frame in, Frame out) {
    var planes = new ArrayList<FDistort>();
    var targets = new ArrayList<InterleavedU8>();
    double ratio = (double) out.layout().width() / in.layout().width();
    // BoofCV's own scale() lines up the corners' pixels, where we line up their edges.
    double shift = (ratio - 1) / 2;
    for (int p = 0; p < in.planes().size(); p++) {
      targets.add(image(out, p));
      planes.add(
          new FDistort(fastestView(image(in, p)), fastestView(targets.getLast()))
              .affine(ratio, 0, 0, ratio, shift, shift)
              .borderExt());
    }
    return Work.of(
        () -> planes.forEach(FDistort::apply),
        () -> IntStream.range(0, targets.size()).forEach(p -> store(targets.get(p), out, p)));
  }

  /** Whole pixels move as ints, which is faster than as four bands. */
  static Work turn(Frame in, Frame out) {
    var source = new GrayS32(in.layout().width(), in.layout().height());
    var target = new GrayS32(out.layout().width(), out.layout().height());
    MemorySegment.ofArray(source.data).copyFrom(Memory.of(in));
    return Work.of(
        () -> ImageMiscOps.rotateCW(source, target),
        () -> Memory.of(out).copyFrom(MemorySegment.ofArray(target.data)));
  }

  /** BoofCV converts only planes of floats, and gives hue in radians. */
  static Work rgbToHsv(Frame in, Frame out) {
    InterleavedU8 bytes = image(in, 0);
    var rgb = new Planar<>(GrayF32.class, bytes.width, bytes.height, 3);
    ConvertImage.convertU8F32(bytes, rgb);
    Planar<GrayF32> hsv = rgb.createSameShape();
    double[] scales = {256 / (2 * Math.PI), 255, 1};
    return Work.of(
        () -> ColorHsv.rgbToHsv(rgb, hsv),
        () -> {
          for (int i = 0; i < bytes.data.length; i++) {
            bytes.data[i] = (byte) Math.round(hsv.getBand(i % 3).data[i / 3] * scales[i % 3]);
          }
          store(bytes, out, 0);
        });
  }

  /** BoofCV counts only planes, and is fastest with a bin for each value. */
  static Work histograms(Frame in, Frame out) {
    InterleavedU8 bytes = image(in, 0);
    var rgb = new Planar<>(GrayU8.class, bytes.width, bytes.height, 3);
    ConvertImage.convert(bytes, rgb);
    int[][] counts = new int[3][256];
    return Work.of(
        () -> {
          for (int c = 0; c < counts.length; c++) {
            ImageStatistics.histogram(rgb.getBand(c), 0, counts[c]);
          }
        },
        () ->
            Histograms.write(
                out, (c, bin) -> Arrays.stream(counts[c], 4 * bin, 4 * bin + 4).sum()));
  }

  private static InterleavedU8 image(Frame frame, int plane) {
    FrameLayout layout = frame.layout();
    PixelFormat format = layout.format();
    int width = layout.width() / (plane == 0 ? 1 : format.chromaColumns());
    int bands = format.rowBytes(plane, layout.width()) / width;
    var image = new InterleavedU8(width, format.rows(plane, layout.height()), bands);
    MemorySegment.ofArray(image.data).copyFrom(pixels(frame, plane).asSlice(0, image.data.length));
    return image;
  }

  private static ImageBase<?> fastestView(InterleavedU8 image) {
    if (image.numBands > 1) {
      return image;
    }
    var grey = new GrayU8(image.width, image.height);
    grey.data = image.data;
    return grey;
  }

  private static void store(InterleavedU8 image, Frame frame, int plane) {
    pixels(frame, plane).copyFrom(MemorySegment.ofArray(image.data));
  }

  private static MemorySegment pixels(Frame frame, int plane) {
    return Memory.of(frame).asSlice(frame.planes().get(plane).offset());
  }
}
