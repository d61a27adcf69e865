package dev.softvsp.bench;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import java.lang.ref.Reference;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;

/** Shows FFmpeg one of our frames: in place if it is native, or else copied once, here. */
final class LentFrame implements AutoCloseable {
  private final AVFrame view = avutil.av_frame_alloc();

  /** Keeps the memory alive for as long as FFmpeg may read it. */
  private final Frame pixels;

  LentFrame(Frame frame) {
    FrameLayout layout = frame.layout();
    pixels = Memory.of(frame).isNative() ? frame : Memory.NATIVE.copy(frame);
    view.format(avutil.av_get_pix_fmt(formatName(layout.format())));
    view.width(layout.width()).height(layout.height());
    for (int p = 0; p < pixels.planes().size(); p++) {
      Plane plane = pixels.planes().get(p);
      view.data(p, new BytePointer(plane.memory().asSlice(plane.offset()).asByteBuffer()));
      view.linesize(p, Math.toIntExact(plane.stride()));
    }
    // FFmpeg copies a frame that has no counted buffer, and writes only to one that it alone holds.
    view.buf(0, avutil.av_buffer_alloc(1));
  }

  static String formatName(PixelFormat format) {
    return switch (format) {
      case I420 -> "yuv420p";
      case NV12 -> "nv12";
      case RGB -> "rgb24";
      case BGRA -> "bgra";
      default -> throw new IllegalArgumentException("FFmpeg's name for " + format + " is unknown");
    };
  }

  AVFrame view() {
    return view;
  }

  @Override
  public void close() {
    try {
      avutil.av_frame_free(view);
    } finally {
      Reference.reachabilityFence(pixels);
    }
  }
}
