package dev.softvsp.bench.cases;

import static dev.softvsp.frame.PixelFormat.BGRA;
import static dev.softvsp.frame.PixelFormat.HSV;
import static dev.softvsp.frame.PixelFormat.I420;
import static dev.softvsp.frame.PixelFormat.NV12;
import static dev.softvsp.frame.PixelFormat.NV21;
import static dev.softvsp.frame.PixelFormat.RGB;
import static dev.softvsp.frame.PixelFormat.YUYV;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.ours.HistogramCounts;
import dev.softvsp.bench.ours.ModelInput;
import dev.softvsp.bench.peers.BoofCv;
import dev.softvsp.bench.peers.Deinterlacing;
import dev.softvsp.bench.peers.FilterGraph;
import dev.softvsp.bench.peers.Java2d;
import dev.softvsp.bench.peers.Libyuv;
import dev.softvsp.bench.peers.OpenCv;
import dev.softvsp.bench.peers.Peer;
import dev.softvsp.bench.peers.SampleCube;
import dev.softvsp.frame.ChromaSiting;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.CubeInterpolation;
import dev.softvsp.ops.Rotation;
import dev.softvsp.ops.ScaleFilter;
import java.util.List;
import java.util.stream.Stream;

/**
 * The table of what is measured. A new case is one more entry.
 *
 * @param width of the input; the scaling cases shrink it to two thirds
 */
public record Cases(int width, int height) {
  public static final Cases FULL_HD = new Cases(1920, 1080);
  static final String CHAIN = "Chain: NV12, to 720p, to BGRA, blend";
  static final String CUBE = "33-point 3D LUT on RGB";

  public List<Case> all() {
    return Stream.of(conversions(), geometry(), blends(), others(), cameraToRgb())
        .flatMap(List::stream)
        .toList();
  }

  public Case named(String name) {
    return all().stream().filter(entry -> entry.name().equals(name)).findFirst().orElseThrow();
  }

  private List<Case> conversions() {
    return List.of(
        Case.of(
            "NV12 to BGRA, nearest chroma",
            fullSize(NV12),
            Cases::nearest,
            fullSize(BGRA),
            Peer.of("libyuv", Libyuv::nv12ToBgra).within(4, 0.6).atMost(1.5)),
        Case.of(
            "BGRA to NV12",
            fullSize(BGRA),
            steps -> steps,
            fullSize(NV12),
            Peer.of("libyuv", Libyuv::bgraToNv12).within(4, 0.6).atMost(1.5)),
        Case.of(
            "YUYV to NV12",
            fullSize(YUYV),
            steps -> steps,
            fullSize(NV12),
            Peer.of("libyuv", Libyuv::yuyvToNv12).atMost(1.5)));
  }

  private List<Case> geometry() {
    return List.of(
        Case.of(
            "NV12 to 720p, bilinear",
            fullSize(NV12),
            this::bilinear,
            scaled(NV12),
            Peer.of("libyuv", Libyuv::scaleNv12).within(4, 0.8),
            Peer.jvm("BoofCV", BoofCv::scale).within(2, 0.8)),
        Case.of(
            "BGRA to 720p, bilinear",
            fullSize(BGRA),
            this::bilinear,
            scaled(BGRA),
            // libyuv trades accuracy here: it is much further from us than Java2D is.
            Peer.of("libyuv", Libyuv::scaleBgra).within(4, 2),
            Peer.jvm("Java2D", Java2d::scale).within(2, 0.4),
            Peer.jvm("BoofCV", BoofCv::scale).within(2, 0.8)),
        Case.of(
            "I420 to 720p, multi-tap",
            fullSize(I420),
            steps -> steps.scale(width * 2 / 3, height * 2 / 3, ScaleFilter.MULTI_TAP),
            scaled(I420),
            // The tight mean shows that both use the same taps. zimg mirrors edges, so they differ.
            Peer.of("zimg", Cases::zimg).within(4, 0.1).atMost(1.8)),
        Case.of(
            "I420 thumbnail, 224 wide",
            fullSize(I420),
            steps -> steps.scale(224, 126),
            fullSize(I420).withSize(224, 126),
            // libyuv's box filter and our Lanczos differ by design.
            Peer.of("libyuv", Libyuv.scaling("I420Scale", Libyuv.BOX)).within(40, 4).atMost(2)),
        Case.of(
            "BGRA turned 90 degrees",
            fullSize(BGRA),
            steps -> steps.rotate(Rotation.CLOCKWISE_90),
            fullSize(BGRA).withSize(height, width),
            Peer.of("libyuv", Libyuv::rotateBgra90),
            Peer.jvm("Java2D", Java2d::rotate90),
            Peer.jvm("BoofCV", BoofCv::rotate90)));
  }

  private List<Case> blends() {
    return List.of(
        Case.layered(
            "Premultiplied blend",
            fullSize(BGRA).withPremultiplied(true),
            steps -> steps,
            fullSize(BGRA).withPremultiplied(true),
            Peer.of("libyuv", Libyuv::blend).within(1, 0.4),
            Peer.jvm("Java2D", Java2d::blend)),
        Case.layered(
            CHAIN,
            fullSize(NV12),
            steps -> bilinear(nearest(steps)),
            scaled(BGRA),
            Peer.of("libyuv", Libyuv::chain).within(12, 1.3).atMost(0.7)));
  }

  private List<Case> others() {
    return List.of(
        Case.of(
            CUBE,
            fullSize(RGB),
            steps -> steps.lookup(SampleCube.cube()),
            fullSize(RGB),
            Peer.of("lut3d", (in, out) -> SampleCube.lut3d("trilinear", in, out))
                .within(1, 0.6)
                .atMost(0.25)),
        Case.of(
            CUBE + ", tetrahedral",
            fullSize(RGB),
            steps ->
                steps.lookup(SampleCube.cube().withInterpolation(CubeInterpolation.TETRAHEDRAL)),
            fullSize(RGB),
            Peer.of("lut3d", (in, out) -> SampleCube.lut3d("tetrahedral", in, out)).within(1, 0.6)),
        Case.of(
            "RGB to HSV",
            fullSize(RGB),
            steps -> steps,
            fullSize(HSV),
            Peer.of("OpenCV", OpenCv::rgbToHsv).within(1, 0.2),
            Peer.jvm("BoofCV", BoofCv::rgbToHsv).within(1, 0.2)),
        new Case(
            "BGR to a model's 640x640 floats",
            fullSize(PixelFormat.BGR),
            fullSize(PixelFormat.RGB_PLANAR).withSize(width / 3, width / 3),
            ModelInput::ours,
            Float.BYTES,
            false,
            List.of(Peer.of("OpenCV", OpenCv::blobFromImage).within(2, 0.5))),
        new Case(
            "Three 64-bin histograms of RGB",
            fullSize(RGB),
            HistogramCounts.COUNTS,
            HistogramCounts::ours,
            1,
            false,
            List.of(Peer.of("OpenCV", OpenCv::histograms), Peer.jvm("BoofCV", BoofCv::histograms))),
        new Case(
            "Adaptive de-interlacing of I420",
            fullSize(I420),
            fullSize(I420),
            Deinterlacing::ours,
            2,
            false,
            // The filters differ by design, so single pixels on moving edges may be far apart.
            List.of(Peer.of("bwdif", Deinterlacing::bwdif).within(64, 1).atMost(1.8))));
  }

  /**
   * BoofCV cannot write BGRA or read NV12, so it is compared on these formats, with the BT.709
   * matrix that it uses.
   */
  private List<Case> cameraToRgb() {
    return Stream.of(NV21, YUYV)
        .map(
            format ->
                Case.of(
                    format + " to RGB, nearest chroma",
                    fullSize(format).withColorSpace(ColorSpace.BT709_LIMITED),
                    Cases::nearest,
                    fullSize(RGB),
                    Peer.jvm("BoofCV", BoofCv::fromYuv).within(2, 0.8)))
        .toList();
  }

  /** Three-lobed Lanczos, shrinking by 1.5, has nine taps in each direction, the same as ours. */
  private static Work zimg(Frame in, Frame out) {
    String size = "w=" + out.layout().width() + ":h=" + out.layout().height();
    String filter = ":filter=lanczos:param_a=3:chromalin=center:chromal=center";
    return FilterGraph.of("zscale=" + size + filter, List.of(in)).into(out);
  }

  private static PipelineBuilder nearest(PipelineBuilder steps) {
    return steps.chromaFilter(ChromaFilter.NEAREST);
  }

  private PipelineBuilder bilinear(PipelineBuilder steps) {
    return steps.scale(width * 2 / 3, height * 2 / 3, ScaleFilter.BILINEAR);
  }

  /** Returns a layout with the matrix and siting that libyuv assumes. */
  private FrameLayout fullSize(PixelFormat format) {
    return FrameLayout.of(format, width, height)
        .withColorSpace(ColorSpace.BT601_LIMITED)
        .withSiting(ChromaSiting.CENTER);
  }

  private FrameLayout scaled(PixelFormat format) {
    return fullSize(format).withSize(width * 2 / 3, height * 2 / 3);
  }
}
