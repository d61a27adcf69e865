package dev.softvsp.bench.peers;

import boofcv.abst.distort.FDistort;
import boofcv.alg.color.ColorHsv;
import boofcv.alg.color.ColorRgb;
import boofcv.alg.filter.misc.AverageDownSampleOps;
import boofcv.alg.misc.ImageMiscOps;
import boofcv.alg.misc.ImageStatistics;
import boofcv.concurrency.BoofConcurrency;
import boofcv.core.encoding.ConvertNV21;
import boofcv.core.encoding.ConvertYV12;
import boofcv.core.encoding.ConvertYuyv;
import boofcv.core.image.ConvertImage;
import boofcv.struct.image.GrayF32;
import boofcv.struct.image.GrayS32;
import boofcv.struct.image.GrayU8;
import boofcv.struct.image.ImageBase;
import boofcv.struct.image.InterleavedU8;
import boofcv.struct.image.Planar;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.ours.HistogramCounts;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Calls BoofCV, on this thread, on the image types that suit it, filled before the timing. */
public final class BoofCv {
  static {
    BoofConcurrency.USE_CONCURRENT = false;
  }

  private BoofCv() {}

  /** Converts a camera's frame to RGB or to grey. */
  public static Work fromYuv(Frame in, Frame out) {
    byte[] bytes = MemoryKind.bytes(in);
    InterleavedU8 target = image(out, 0);
    ImageBase<?> view = fastestView(target);
    return Work.of(
        switch (in.layout().format()) {
          case NV21 -> () -> ConvertNV21.nv21ToBoof(bytes, view.width, view.height, view);
          case I420 -> () -> ConvertYV12.yu12ToBoof(bytes, view.width, view.height, view);
          case YUYV -> () -> ConvertYuyv.yuyvToBoof(bytes, view.width, view.height, view);
          default -> throw new IllegalArgumentException("BoofCV cannot read " + in.layout());
        },
        () -> store(target, out, 0));
  }

  public static Work rgbToGrey(Frame in, Frame out) {
    InterleavedU8 rgb = image(in, 0);
    InterleavedU8 target = image(out, 0);
    GrayU8 grey = grey(target);
    return Work.of(() -> ColorRgb.rgbToGray_Weighted(rgb, grey), () -> store(target, out, 0));
  }

  public static Work halvePlanes(Frame in, Frame out) {
    return eachPlane(in, out, (source, target) -> AverageDownSampleOps.down(source, 2, target));
  }

  /** BoofCV mirrors only in place, so it copies first, as a user who keeps the input must. */
  public static Work mirrorPlanes(Frame in, Frame out) {
    return eachPlane(
        in, out, (source, target) -> ImageMiscOps.flipHorizontal(target.setTo(source)));
  }

  public static Work rotatePlanes90(Frame in, Frame out) {
    return eachPlane(in, out, ImageMiscOps::rotateCW);
  }

  public static Work rotatePlanes270(Frame in, Frame out) {
    return eachPlane(in, out, ImageMiscOps::rotateCCW);
  }

  private static Work eachPlane(Frame in, Frame out, BiConsumer<GrayU8, GrayU8> operation) {
    int planes = in.planes().size();
    List<InterleavedU8> images = IntStream.range(0, planes).mapToObj(p -> image(out, p)).toList();
    List<GrayU8> sources = IntStream.range(0, planes).mapToObj(p -> grey(image(in, p))).toList();
    List<GrayU8> targets = images.stream().map(BoofCv::grey).toList();
    return Work.of(
        () ->
            IntStream.range(0, planes)
                .forEach(p -> operation.accept(sources.get(p), targets.get(p))),
        () -> IntStream.range(0, planes).forEach(p -> store(images.get(p), out, p)));
  }

  public static Work scale(Frame in, Frame out) {
    var planes = new ArrayList<FDistort>();
    var targets = new ArrayList<InterleavedU8>();
    double across = (double) out.layout().width() / in.layout().width();
    double down = (double) out.layout().height() / in.layout().height();
    for (int p = 0; p < in.planes().size(); p++) {
      targets.add(image(out, p));
      // BoofCV's own scale() lines up the corners' pixels, where we line up their edges.
      planes.add(
          new FDistort(fastestView(image(in, p)), fastestView(targets.getLast()))
              .affine(across, 0, 0, down, (across - 1) / 2, (down - 1) / 2)
              .borderExt());
    }
    return Work.of(
        () -> planes.forEach(FDistort::apply),
        () -> IntStream.range(0, targets.size()).forEach(p -> store(targets.get(p), out, p)));
  }

  public static Work rotate90(Frame in, Frame out) {
    return asInts(in, out, ImageMiscOps::rotateCW);
  }

  public static Work rotate270(Frame in, Frame out) {
    return asInts(in, out, ImageMiscOps::rotateCCW);
  }

  /** Copies first, as {@link #mirrorPlanes} does. */
  public static Work mirror(Frame in, Frame out) {
    return asInts(in, out, (source, target) -> ImageMiscOps.flipHorizontal(target.setTo(source)));
  }

  /** Whole pixels move as ints, which is faster than as four bands. */
  private static Work asInts(Frame in, Frame out, BiConsumer<GrayS32, GrayS32> operation) {
    var source = new GrayS32(in.layout().width(), in.layout().height());
    var target = new GrayS32(out.layout().width(), out.layout().height());
    MemorySegment.ofArray(source.data).copyFrom(MemoryKind.of(in));
    return Work.of(
        () -> operation.accept(source, target),
        () -> MemoryKind.of(out).copyFrom(MemorySegment.ofArray(target.data)));
  }

  /** BoofCV converts only planes of floats, and gives hue in radians. */
  public static Work rgbToHsv(Frame in, Frame out) {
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
  public static Work histograms(Frame in, Frame out) {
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
            HistogramCounts.write(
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
    return image.numBands > 1 ? image : grey(image);
  }

  private static GrayU8 grey(InterleavedU8 image) {
    var grey = new GrayU8(image.width, image.height);
    grey.data = image.data;
    return grey;
  }

  private static void store(InterleavedU8 image, Frame frame, int plane) {
    pixels(frame, plane).copyFrom(MemorySegment.ofArray(image.data));
  }

  private static MemorySegment pixels(Frame frame, int plane) {
    return MemoryKind.of(frame).asSlice(frame.planes().get(plane).offset());
  }
}
