package dev.softvsp.bench.sweep;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.ours.Operation;
import dev.softvsp.bench.ours.PipelineWork;
import dev.softvsp.bench.peers.Peer;
import dev.softvsp.bench.pictures.PictureSize;
import dev.softvsp.frame.ChromaSiting;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.util.List;

/** An everyday use of the public API, at any size, and the peers that can do the same. */
public record Call(
    PixelFormat from,
    PixelFormat to,
    Operation operation,
    ColorSpace colorSpace,
    List<Peer> peers) {

  static Call of(PixelFormat from, PixelFormat to, Operation operation, Peer... peers) {
    return new Call(from, to, operation, ColorSpace.BT601_LIMITED, List.of(peers));
  }

  Call in(ColorSpace newColorSpace) {
    return new Call(from, to, operation, newColorSpace, peers);
  }

  String name() {
    return (from == to ? from : from + " to " + to) + operation.label;
  }

  /** The row of the overview in which this call is counted. */
  String kind() {
    return switch (operation) {
      case CONVERT, NEAREST_CHROMA -> familyOf(from) + " to " + familyOf(to);
      case MIRROR, FLIP -> "Mirroring";
      case ROTATE_90, ROTATE_180, ROTATE_270 -> "Rotating";
      case HALVE -> "Halving";
      case DOUBLE, ENLARGE -> "Enlarging";
      case THUMBNAIL, BILINEAR_THUMBNAIL -> "Thumbnails";
    };
  }

  private static String familyOf(PixelFormat format) {
    return format.family() == ColorFamily.RGB ? "RGB" : "YCbCr";
  }

  FrameLayout input(PictureSize size) {
    return layout(from, operation.input(size, from.chromaColumns()));
  }

  FrameLayout output(PictureSize size) {
    return layout(to, operation.output(size, to.chromaColumns()));
  }

  public Work ours(Frame in, Frame out) {
    var size = new PictureSize(out.layout().width(), out.layout().height());
    return PipelineWork.of(steps -> operation.apply(steps, size)).apply(in, out);
  }

  /** Chroma is sited in the centre, because the peers support no other siting. */
  private FrameLayout layout(PixelFormat format, PictureSize size) {
    return FrameLayout.of(format, size.width(), size.height())
        .withColorSpace(colorSpace)
        .withSiting(ChromaSiting.CENTER);
  }

  @Override
  public String toString() {
    return name();
  }
}
