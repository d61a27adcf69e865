package dev.softvsp.bench.sweep;

import static dev.softvsp.bench.ours.Operation.BILINEAR_THUMBNAIL;
import static dev.softvsp.bench.ours.Operation.CONVERT;
import static dev.softvsp.bench.ours.Operation.DOUBLE;
import static dev.softvsp.bench.ours.Operation.ENLARGE;
import static dev.softvsp.bench.ours.Operation.FLIP;
import static dev.softvsp.bench.ours.Operation.HALVE;
import static dev.softvsp.bench.ours.Operation.MIRROR;
import static dev.softvsp.bench.ours.Operation.NEAREST_CHROMA;
import static dev.softvsp.bench.ours.Operation.THUMBNAIL;
import static dev.softvsp.frame.ColorSpace.BT601_FULL;
import static dev.softvsp.frame.PixelFormat.ABGR;
import static dev.softvsp.frame.PixelFormat.ARGB;
import static dev.softvsp.frame.PixelFormat.BGR;
import static dev.softvsp.frame.PixelFormat.BGRA;
import static dev.softvsp.frame.PixelFormat.GREY;
import static dev.softvsp.frame.PixelFormat.I420;
import static dev.softvsp.frame.PixelFormat.I422;
import static dev.softvsp.frame.PixelFormat.I444;
import static dev.softvsp.frame.PixelFormat.NV12;
import static dev.softvsp.frame.PixelFormat.NV21;
import static dev.softvsp.frame.PixelFormat.RGB;
import static dev.softvsp.frame.PixelFormat.RGB565;
import static dev.softvsp.frame.PixelFormat.RGBA;
import static dev.softvsp.frame.PixelFormat.UYVY;
import static dev.softvsp.frame.PixelFormat.YUYV;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.ours.Operation;
import dev.softvsp.bench.peers.Libyuv;
import dev.softvsp.bench.peers.Peer;
import dev.softvsp.bench.pictures.Difference;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The table of everyday calls that libyuv does with one function. A new call is one more line.
 *
 * <p>libyuv names a format from the top of a little-endian word, so its ARGB is our BGRA, its RGB24
 * our BGR, and its RAW our RGB. A J in a name means full range.
 */
final class LibyuvCalls {
  private static final Difference EXACT = Difference.NONE;
  private static final Difference ROUNDED = new Difference(1, 0.4);
  private static final Difference TO_YUV = new Difference(3, 0.7);
  private static final Difference TO_RGB = new Difference(5, 0.8);

  /** In steps of a five- or six-bit field. */
  private static final Difference NARROWED = new Difference(1, 0.6);

  /**
   * Unless the width is a multiple of 16, YUY2ToNV12 gets the last few chroma samples of a row
   * wrong.
   */
  private static final Difference WRONG_ROW_ENDS = new Difference(255, 0.1);

  private static final Difference RESAMPLED = new Difference(9, 0.6);
  private static final Difference HALVED = new Difference(4, 0.8);
  private static final Difference SHRUNK = new Difference(5, 2);

  /** libyuv mostly lines up the corners' pixels when it enlarges, where we line up their edges. */
  private static final Difference ENLARGED = new Difference(22, 2.3);

  /** libyuv's box filter and our Lanczos differ by design. */
  private static final Difference BOX_FILTERED = new Difference(18, 1.9);

  private LibyuvCalls() {}

  static List<Call> all() {
    return Stream.of(fromPlanar(), fromOtherYuv(), fromRgb(), mirrors(), rotations(), scalings())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Call> fromPlanar() {
    return List.of(
        convert(I420, I422, "I420ToI422", RESAMPLED),
        convert(I420, I444, "I420ToI444", RESAMPLED),
        convert(I420, NV12, "I420ToNV12", EXACT),
        convert(I420, NV21, "I420ToNV21", EXACT),
        nearest(I420, YUYV, "I420ToYUY2", EXACT),
        nearest(I420, UYVY, "I420ToUYVY", EXACT),
        convert(I420, GREY, "I420ToI400", EXACT),
        interpolated(I420, BGRA, "I420ToARGBMatrixFilter"),
        interpolated(I420, RGBA, "I420ToARGBMatrixFilter"),
        nearest(I420, ARGB, "I420ToBGRA", TO_RGB),
        nearest(I420, ABGR, "I420ToRGBA", TO_RGB),
        interpolated(I420, RGB, "I420ToRGB24MatrixFilter"),
        interpolated(I420, BGR, "I420ToRGB24MatrixFilter"),
        nearest(I420, RGB565, "I420ToRGB565", NARROWED),
        convert(I422, I420, "I422ToI420", ROUNDED),
        convert(I422, I444, "I422ToI444", RESAMPLED),
        convert(I422, NV21, "I422ToNV21", ROUNDED),
        convert(I422, YUYV, "I422ToYUY2", EXACT),
        convert(I422, UYVY, "I422ToUYVY", EXACT),
        interpolated(I422, BGRA, "I422ToARGBMatrixFilter"),
        interpolated(I422, RGBA, "I422ToARGBMatrixFilter"),
        nearest(I422, ARGB, "I422ToBGRA", TO_RGB),
        nearest(I422, ABGR, "I422ToRGBA", TO_RGB),
        interpolated(I422, RGB, "I422ToRGB24MatrixFilter"),
        interpolated(I422, BGR, "I422ToRGB24MatrixFilter"),
        nearest(I422, RGB565, "I422ToRGB565", NARROWED),
        convert(I444, I420, "I444ToI420", ROUNDED),
        convert(I444, NV12, "I444ToNV12", ROUNDED),
        convert(I444, NV21, "I444ToNV21", ROUNDED),
        convert(I444, BGRA, "I444ToARGB", TO_RGB),
        convert(I444, RGBA, "I444ToABGR", TO_RGB),
        convert(I444, RGB, "I444ToRAW", TO_RGB),
        convert(I444, BGR, "I444ToRGB24", TO_RGB));
  }

  private static List<Call> fromOtherYuv() {
    return List.of(
        convert(NV12, I420, "NV12ToI420", EXACT),
        convert(NV12, NV21, "NV21ToNV12", EXACT),
        nearest(NV12, BGRA, "NV12ToARGB", TO_RGB),
        nearest(NV12, RGBA, "NV12ToABGR", TO_RGB),
        nearest(NV12, RGB, "NV12ToRAW", TO_RGB),
        nearest(NV12, BGR, "NV12ToRGB24", TO_RGB),
        nearest(NV12, RGB565, "NV12ToRGB565", NARROWED),
        convert(NV21, I420, "NV21ToI420", EXACT),
        convert(NV21, NV12, "NV21ToNV12", EXACT),
        nearest(NV21, BGRA, "NV21ToARGB", TO_RGB),
        nearest(NV21, RGBA, "NV21ToABGR", TO_RGB),
        nearest(NV21, RGB, "NV21ToRAW", TO_RGB),
        nearest(NV21, BGR, "NV21ToRGB24", TO_RGB),
        convert(YUYV, I420, "YUY2ToI420", ROUNDED),
        convert(YUYV, I422, "YUY2ToI422", EXACT),
        convert(YUYV, NV12, "YUY2ToNV12", WRONG_ROW_ENDS),
        convert(YUYV, GREY, "YUY2ToY", EXACT),
        nearest(YUYV, BGRA, "YUY2ToARGB", TO_RGB),
        convert(UYVY, I420, "UYVYToI420", ROUNDED),
        convert(UYVY, I422, "UYVYToI422", EXACT),
        convert(UYVY, NV12, "UYVYToNV12", ROUNDED),
        convert(UYVY, GREY, "UYVYToY", EXACT),
        nearest(UYVY, BGRA, "UYVYToARGB", TO_RGB),
        convert(GREY, I420, "I400ToI420", EXACT),
        convert(GREY, NV21, "I400ToNV21", EXACT),
        convert(GREY, BGRA, "J400ToARGB", EXACT).in(BT601_FULL));
  }

  private static List<Call> fromRgb() {
    return List.of(
        convert(BGRA, I420, "ARGBToI420", TO_YUV),
        convert(BGRA, I422, "ARGBToI422", TO_YUV),
        convert(BGRA, I444, "ARGBToI444", TO_YUV),
        convert(BGRA, NV12, "ARGBToNV12", TO_YUV),
        convert(BGRA, NV21, "ARGBToNV21", TO_YUV),
        convert(BGRA, YUYV, "ARGBToYUY2", TO_YUV),
        convert(BGRA, UYVY, "ARGBToUYVY", TO_YUV),
        convert(BGRA, GREY, "ARGBToJ400", TO_YUV).in(BT601_FULL),
        convert(BGRA, RGBA, "ARGBToABGR", EXACT),
        convert(BGRA, ARGB, "ARGBToBGRA", EXACT),
        convert(BGRA, ABGR, "ARGBToRGBA", EXACT),
        convert(BGRA, RGB, "ARGBToRAW", EXACT),
        convert(BGRA, BGR, "ARGBToRGB24", EXACT),
        convert(BGRA, RGB565, "ARGBToRGB565", NARROWED),
        convert(RGBA, I420, "ABGRToI420", TO_YUV),
        convert(RGBA, NV12, "ABGRToNV12", TO_YUV),
        convert(RGBA, NV21, "ABGRToNV21", TO_YUV),
        convert(RGBA, GREY, "ABGRToJ400", TO_YUV).in(BT601_FULL),
        convert(RGBA, BGRA, "ABGRToARGB", EXACT),
        convert(ARGB, I420, "BGRAToI420", TO_YUV),
        convert(ARGB, BGRA, "BGRAToARGB", EXACT),
        convert(ABGR, I420, "RGBAToI420", TO_YUV),
        convert(ABGR, GREY, "RGBAToJ400", TO_YUV).in(BT601_FULL),
        convert(ABGR, BGRA, "RGBAToARGB", EXACT),
        convert(RGB, I420, "RAWToI420", TO_YUV),
        convert(RGB, NV21, "RAWToJNV21", TO_YUV).in(BT601_FULL),
        convert(RGB, GREY, "RAWToJ400", TO_YUV).in(BT601_FULL),
        convert(RGB, BGRA, "RAWToARGB", EXACT),
        convert(RGB, ABGR, "RAWToRGBA", EXACT),
        convert(RGB, BGR, "RAWToRGB24", EXACT),
        convert(BGR, I420, "RGB24ToI420", TO_YUV),
        convert(BGR, GREY, "RGB24ToJ400", TO_YUV).in(BT601_FULL),
        convert(BGR, BGRA, "RGB24ToARGB", EXACT),
        convert(BGR, RGB, "RAWToRGB24", EXACT),
        convert(RGB565, I420, "RGB565ToI420", TO_YUV),
        convert(RGB565, BGRA, "RGB565ToARGB", EXACT));
  }

  private static List<Call> mirrors() {
    return List.of(
        mirror(BGRA, "ARGBMirror"),
        mirror(RGB, "RGB24Mirror"),
        mirror(I420, "I420Mirror"),
        mirror(NV12, "NV12Mirror"),
        mirror(GREY, "I400Mirror"),
        call(BGRA, BGRA, FLIP, Libyuv.flipping("ARGBCopy"), EXACT),
        call(I420, I420, FLIP, Libyuv.flipping("I420Copy"), EXACT));
  }

  private static List<Call> rotations() {
    return List.of(
        rotate(BGRA, BGRA, 90, "ARGBRotate"),
        rotate(BGRA, BGRA, 180, "ARGBRotate"),
        rotate(BGRA, BGRA, 270, "ARGBRotate"),
        rotate(I420, I420, 90, "I420Rotate"),
        rotate(I420, I420, 180, "I420Rotate"),
        rotate(I420, I420, 270, "I420Rotate"),
        rotate(NV12, I420, 90, "NV12ToI420Rotate"),
        rotate(NV12, I420, 180, "NV12ToI420Rotate"),
        rotate(NV12, I420, 270, "NV12ToI420Rotate"),
        rotate(GREY, GREY, 90, "RotatePlane"),
        rotate(GREY, GREY, 180, "RotatePlane"),
        rotate(GREY, GREY, 270, "RotatePlane"),
        rotate(I444, I444, 90, "I444Rotate"));
  }

  private static List<Call> scalings() {
    return List.of(
        scale(BGRA, HALVE, "ARGBScale", HALVED),
        scale(RGB, HALVE, "RGBScale", HALVED),
        scale(I420, HALVE, "I420Scale", HALVED),
        scale(NV12, HALVE, "NV12Scale", HALVED),
        scale(GREY, HALVE, "ScalePlane", HALVED),
        scale(BGRA, DOUBLE, "ARGBScale", ENLARGED),
        scale(I420, DOUBLE, "I420Scale", ENLARGED),
        scale(NV12, DOUBLE, "NV12Scale", ENLARGED),
        scale(GREY, DOUBLE, "ScalePlane", ENLARGED),
        scale(BGRA, ENLARGE, "ARGBScale", ENLARGED),
        scale(RGB, ENLARGE, "RGBScale", ENLARGED),
        scale(I420, ENLARGE, "I420Scale", ENLARGED),
        scale(NV12, ENLARGE, "NV12Scale", ENLARGED),
        scale(GREY, ENLARGE, "ScalePlane", ENLARGED),
        scale(I420, THUMBNAIL, "I420Scale", BOX_FILTERED),
        scale(NV12, THUMBNAIL, "NV12Scale", BOX_FILTERED),
        scale(I444, THUMBNAIL, "I444Scale", BOX_FILTERED),
        scale(GREY, THUMBNAIL, "ScalePlane", BOX_FILTERED),
        // Asked for a box filter at these ratios, libyuv filters packed pixels bilinearly.
        scale(BGRA, BILINEAR_THUMBNAIL, "ARGBScale", SHRUNK));
  }

  private static Call convert(
      PixelFormat from, PixelFormat to, String function, Difference tolerance) {
    return call(from, to, CONVERT, Libyuv.function(function), tolerance);
  }

  /** For a pair in which libyuv cannot interpolate chroma, as we do by default. */
  private static Call nearest(
      PixelFormat from, PixelFormat to, String function, Difference tolerance) {
    return call(from, to, NEAREST_CHROMA, Libyuv.function(function), tolerance);
  }

  private static Call interpolated(PixelFormat from, PixelFormat to, String function) {
    return call(from, to, CONVERT, Libyuv.interpolatingChroma(function), TO_RGB);
  }

  private static Call mirror(PixelFormat format, String function) {
    return call(format, format, MIRROR, Libyuv.function(function), EXACT);
  }

  private static Call rotate(PixelFormat from, PixelFormat to, int degrees, String function) {
    Operation operation = Operation.valueOf("ROTATE_" + degrees);
    return call(from, to, operation, Libyuv.function(function, degrees), EXACT);
  }

  private static Call scale(
      PixelFormat format, Operation operation, String function, Difference tolerance) {
    int filter = operation == THUMBNAIL ? Libyuv.BOX : Libyuv.BILINEAR;
    return call(format, format, operation, Libyuv.scaling(function, filter), tolerance);
  }

  private static Call call(
      PixelFormat from,
      PixelFormat to,
      Operation operation,
      BiFunction<Frame, Frame, Work> libyuv,
      Difference tolerance) {
    return Call.of(from, to, operation, Peer.of("libyuv", libyuv).within(tolerance));
  }
}
