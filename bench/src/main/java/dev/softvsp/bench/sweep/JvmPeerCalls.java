package dev.softvsp.bench.sweep;

import static dev.softvsp.bench.ours.Operation.BILINEAR_THUMBNAIL;
import static dev.softvsp.bench.ours.Operation.CONVERT;
import static dev.softvsp.bench.ours.Operation.DOUBLE;
import static dev.softvsp.bench.ours.Operation.ENLARGE;
import static dev.softvsp.bench.ours.Operation.FLIP;
import static dev.softvsp.bench.ours.Operation.HALVE;
import static dev.softvsp.bench.ours.Operation.MIRROR;
import static dev.softvsp.bench.ours.Operation.NEAREST_CHROMA;
import static dev.softvsp.bench.ours.Operation.ROTATE_180;
import static dev.softvsp.bench.ours.Operation.ROTATE_270;
import static dev.softvsp.bench.ours.Operation.ROTATE_90;
import static dev.softvsp.bench.peers.GeometryLoops.onGrey;
import static dev.softvsp.bench.peers.GeometryLoops.onI420;
import static dev.softvsp.bench.peers.HandLoop.bytesToBytes;
import static dev.softvsp.bench.peers.HandLoop.bytesToInts;
import static dev.softvsp.bench.peers.HandLoop.intsToBytes;
import static dev.softvsp.bench.peers.HandLoop.intsToInts;
import static dev.softvsp.frame.PixelFormat.ABGR;
import static dev.softvsp.frame.PixelFormat.ARGB;
import static dev.softvsp.frame.PixelFormat.BGR;
import static dev.softvsp.frame.PixelFormat.BGRA;
import static dev.softvsp.frame.PixelFormat.GREY;
import static dev.softvsp.frame.PixelFormat.I420;
import static dev.softvsp.frame.PixelFormat.I422;
import static dev.softvsp.frame.PixelFormat.NV12;
import static dev.softvsp.frame.PixelFormat.NV21;
import static dev.softvsp.frame.PixelFormat.RGB;
import static dev.softvsp.frame.PixelFormat.RGB565;
import static dev.softvsp.frame.PixelFormat.RGBA;
import static dev.softvsp.frame.PixelFormat.YUYV;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.ours.Operation;
import dev.softvsp.bench.peers.BoofCv;
import dev.softvsp.bench.peers.ConversionLoops;
import dev.softvsp.bench.peers.GeometryLoops;
import dev.softvsp.bench.peers.Java2d;
import dev.softvsp.bench.peers.Peer;
import dev.softvsp.bench.pictures.Difference;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The table of everyday calls that BoofCV, Java2D or a plain loop can do. Java2D is added
 * automatically wherever it has image types for both formats.
 */
final class JvmPeerCalls {
  private static final Set<PixelFormat> JAVA2D_FORMATS = Set.of(BGRA, ABGR, BGR, RGB565, GREY);

  private static final Difference EXACT = Difference.NONE;
  private static final Difference ROUNDED = new Difference(1, 0.6);
  private static final Difference MATRIX = new Difference(3, 0.9);
  private static final Difference INTERPOLATED = new Difference(3, 0.9);

  private JvmPeerCalls() {}

  static List<Call> all() {
    return Stream.of(withYuv(), withoutYuv(), mirrors(), rotations(), scalings())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Call> withYuv() {
    return List.of(
        call(I420, BGRA, NEAREST_CHROMA, MATRIX, bytesToInts(ConversionLoops::i420ToBgra)),
        call(NV12, BGRA, NEAREST_CHROMA, MATRIX, bytesToInts(ConversionLoops::nv12ToBgra)),
        call(YUYV, BGRA, NEAREST_CHROMA, MATRIX, bytesToInts(ConversionLoops::yuyvToBgra)),
        call(I420, RGB, NEAREST_CHROMA, MATRIX, boofCv(BoofCv::fromYuv)),
        call(
            NV21,
            RGB,
            NEAREST_CHROMA,
            MATRIX,
            boofCv(BoofCv::fromYuv),
            bytesToBytes(ConversionLoops::nv21ToRgb)),
        call(YUYV, RGB, NEAREST_CHROMA, MATRIX, boofCv(BoofCv::fromYuv)),
        call(BGRA, I420, CONVERT, MATRIX, intsToBytes(ConversionLoops::bgraToI420)),
        call(BGRA, NV12, CONVERT, MATRIX, intsToBytes(ConversionLoops::bgraToNv12)),
        call(YUYV, I420, CONVERT, ROUNDED, bytesToBytes(ConversionLoops::yuyvToI420)),
        call(YUYV, I422, CONVERT, EXACT, bytesToBytes(ConversionLoops::yuyvToI422)),
        call(
            YUYV,
            GREY,
            CONVERT,
            EXACT,
            boofCv(BoofCv::fromYuv),
            bytesToBytes(ConversionLoops::yuyvToGrey)),
        call(NV12, I420, CONVERT, EXACT, bytesToBytes(ConversionLoops::nv12ToI420)),
        call(I420, NV12, CONVERT, EXACT, bytesToBytes(ConversionLoops::i420ToNv12)));
  }

  private static List<Call> withoutYuv() {
    return List.of(
        call(BGRA, GREY, CONVERT, MATRIX, intsToBytes(ConversionLoops::bgraToGrey)),
        call(
            RGB,
            GREY,
            CONVERT,
            MATRIX,
            boofCv(BoofCv::rgbToGrey),
            bytesToBytes(ConversionLoops::rgbToGrey)),
        call(BGR, GREY, CONVERT, MATRIX),
        call(GREY, BGRA, CONVERT, EXACT, bytesToInts(ConversionLoops::greyToBgra)),
        call(BGRA, RGBA, CONVERT, EXACT, intsToInts(ConversionLoops::bgraToRgba)),
        call(BGRA, ARGB, CONVERT, EXACT, intsToInts(ConversionLoops::bgraToArgb)),
        call(BGRA, ABGR, CONVERT, EXACT, intsToInts(ConversionLoops::bgraToAbgr)),
        call(RGB, BGR, CONVERT, EXACT, bytesToBytes(ConversionLoops::rgbToBgr)),
        call(RGB, BGRA, CONVERT, EXACT, bytesToInts(ConversionLoops::rgbToBgra)),
        call(BGRA, RGB, CONVERT, EXACT, intsToBytes(ConversionLoops::bgraToRgb)),
        call(BGR, BGRA, CONVERT, EXACT),
        call(BGRA, BGR, CONVERT, EXACT),
        call(BGRA, RGB565, CONVERT, ROUNDED),
        call(RGB565, BGRA, CONVERT, ROUNDED));
  }

  private static List<Call> mirrors() {
    return List.of(
        move(BGRA, MIRROR, boofCv(BoofCv::mirror), intsToInts(GeometryLoops::mirror)),
        move(BGR, MIRROR, bytesToBytes(GeometryLoops::mirrorRgb)),
        move(
            I420,
            MIRROR,
            boofCv(BoofCv::mirrorPlanes),
            bytesToBytes(onI420(GeometryLoops::mirrorPlane))),
        move(
            GREY,
            MIRROR,
            boofCv(BoofCv::mirrorPlanes),
            bytesToBytes(onGrey(GeometryLoops::mirrorPlane))),
        move(BGRA, FLIP, intsToInts(GeometryLoops::flip)));
  }

  private static List<Call> rotations() {
    return List.of(
        move(BGRA, ROTATE_90, boofCv(BoofCv::rotate90), intsToInts(GeometryLoops::rotate90)),
        move(BGRA, ROTATE_180, intsToInts(GeometryLoops::rotate180)),
        move(BGRA, ROTATE_270, boofCv(BoofCv::rotate270), intsToInts(GeometryLoops::rotate270)),
        move(
            I420,
            ROTATE_90,
            boofCv(BoofCv::rotatePlanes90),
            bytesToBytes(onI420(GeometryLoops::rotatePlane90))),
        move(I420, ROTATE_180, bytesToBytes(onI420(GeometryLoops::rotatePlane180))),
        move(
            I420,
            ROTATE_270,
            boofCv(BoofCv::rotatePlanes270),
            bytesToBytes(onI420(GeometryLoops::rotatePlane270))),
        move(
            GREY,
            ROTATE_90,
            boofCv(BoofCv::rotatePlanes90),
            bytesToBytes(onGrey(GeometryLoops::rotatePlane90))));
  }

  private static List<Call> scalings() {
    return List.of(
        scale(BGRA, HALVE, boofCv(BoofCv::scale), intsToInts(GeometryLoops::halve)),
        scale(
            I420,
            HALVE,
            boofCv(BoofCv::halvePlanes),
            bytesToBytes(onI420(GeometryLoops::halvePlane))),
        scale(
            GREY,
            HALVE,
            boofCv(BoofCv::halvePlanes),
            bytesToBytes(onGrey(GeometryLoops::halvePlane))),
        scale(BGRA, DOUBLE, boofCv(BoofCv::scale)),
        scale(BGRA, ENLARGE, boofCv(BoofCv::scale)),
        scale(I420, ENLARGE, boofCv(BoofCv::scale)),
        scale(BGRA, BILINEAR_THUMBNAIL, boofCv(BoofCv::scale)));
  }

  private static Peer boofCv(BiFunction<Frame, Frame, Work> binder) {
    return Peer.jvm("BoofCV", binder);
  }

  private static Call move(PixelFormat format, Operation operation, Peer... peers) {
    return call(format, format, operation, EXACT, peers);
  }

  private static Call scale(PixelFormat format, Operation operation, Peer... peers) {
    return call(format, format, operation, INTERPOLATED, peers);
  }

  private static Call call(
      PixelFormat from, PixelFormat to, Operation operation, Difference tolerance, Peer... others) {
    var peers = new ArrayList<>(List.of(others));
    if (JAVA2D_FORMATS.contains(from) && JAVA2D_FORMATS.contains(to)) {
      peers.add(Peer.jvm("drawImage", (in, out) -> Java2d.draw(operation, in, out)));
      if (from == to) {
        peers.add(Peer.jvm("AffineTransformOp", (in, out) -> Java2d.filter(operation, in, out)));
      }
    }
    // Every peer makes grey with JPEG's weights (full-range BT.601). BoofCV's YUV is BT.709 only.
    boolean hasYuv =
        Stream.of(from, to).anyMatch(f -> f.family() == ColorFamily.YCBCR && f != GREY);
    return new Call(
        from,
        to,
        operation,
        hasYuv ? ColorSpace.BT709_LIMITED : ColorSpace.BT601_FULL,
        peers.stream().map(peer -> peer.within(tolerance)).toList());
  }
}
