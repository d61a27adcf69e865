package dev.softvsp.bench;

import static dev.softvsp.frame.PixelFormat.BGRA;
import static dev.softvsp.frame.PixelFormat.I420;
import static dev.softvsp.frame.PixelFormat.NV12;

import dev.softvsp.frame.ChromaSiting;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.Rotation;
import dev.softvsp.ops.ScaleFilter;
import java.util.List;

/** The table of what is measured. A new case is one more entry. */
final class Cases {
  /** The most bytes that a warm pipeline may allocate for a frame. */
  static final int ALLOCATION_LIMIT = 4096;

  static final List<Case> ALL =
      List.of(
          new Case(
              "NV12 to BGRA, nearest chroma",
              layout(NV12, 1920, 1080),
              steps -> steps.chromaFilter(ChromaFilter.NEAREST),
              layout(BGRA, 1920, 1080),
              List.of(Peer.of("libyuv", Libyuv::nv12ToBgra).within(4, 0.6).atMost(2))),
          new Case(
              "BGRA to NV12",
              layout(BGRA, 1920, 1080),
              steps -> steps,
              layout(NV12, 1920, 1080),
              List.of(Peer.of("libyuv", Libyuv::bgraToNv12).within(4, 0.6).atMost(2))),
          new Case(
              "NV12 to 720p, bilinear",
              layout(NV12, 1920, 1080),
              steps -> steps.scale(1280, 720, ScaleFilter.BILINEAR),
              layout(NV12, 1280, 720),
              List.of(Peer.of("libyuv", Libyuv::scaleNv12).within(4, 0.8).atMost(1.2))),
          new Case(
              "BGRA turned 90 degrees",
              layout(BGRA, 1920, 1080),
              steps -> steps.rotate(Rotation.CLOCKWISE_90),
              layout(BGRA, 1080, 1920),
              List.of(Peer.of("libyuv", Libyuv::turnBgra).atMost(1.2))),
          new Case(
              "BGRA to 720p, bilinear",
              layout(BGRA, 1920, 1080),
              steps -> steps.scale(1280, 720, ScaleFilter.BILINEAR),
              layout(BGRA, 1280, 720),
              List.of(
                  Peer.of("Java2D", Java2d::scaleBgra).within(2, 0.4).atMost(0.2),
                  // libyuv trades accuracy here: it is much further from us than Java2D is.
                  Peer.of("libyuv", Libyuv::scaleBgra).within(4, 2))),
          new Case(
              "Adaptive de-interlacing, 1080i",
              layout(I420, 1920, 1080),
              layout(I420, 1920, 1080),
              2,
              Deinterlacing::ours,
              // The filters differ by design, so single pixels on moving edges may be far apart.
              List.of(Peer.of("bwdif", Deinterlacing::bwdif).within(64, 0.5).atMost(1.5))));

  private Cases() {}

  static Case named(String name) {
    return ALL.stream().filter(entry -> entry.name().equals(name)).findFirst().orElseThrow();
  }

  /** Returns a layout with the matrix and siting that libyuv assumes. */
  private static FrameLayout layout(PixelFormat format, int width, int height) {
    return FrameLayout.of(format, width, height)
        .withColorSpace(ColorSpace.BT601_LIMITED)
        .withSiting(ChromaSiting.CENTER);
  }
}
