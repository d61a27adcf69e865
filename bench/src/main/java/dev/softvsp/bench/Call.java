package dev.softvsp.bench;

import dev.softvsp.frame.ChromaSiting;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.util.List;

/** An everyday use of the public API, at any size, and the peers that can do the same. */
record Call(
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

  /** The heading under which the call is summed up. */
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

  FrameLayout input(Size size) {
    return layout(from, operation.input(size, from.chromaColumns()));
  }

  FrameLayout output(Size size) {
    return layout(to, operation.output(size, to.chromaColumns()));
  }

  Work ours(Frame in, Frame out) {
    var size = new Size(out.layout().width(), out.layout().height());
    return PipelineWork.of(steps -> operation.apply(steps, size)).apply(in, out);
  }

  /** No peer knows any siting but the centre. */
  private FrameLayout layout(PixelFormat format, Size size) {
    return FrameLayout.of(format, size.width(), size.height())
        .withColorSpace(colorSpace)
        .withSiting(ChromaSiting.CENTER);
  }

  @Override
  public String toString() {
    return name();
  }
}
