package dev.softvsp.bench.peers;

import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import java.lang.ref.Reference;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;

/**
 * Wraps a frame as FFmpeg's {@code AVFrame}. Native memory is shared; heap memory is copied once.
 */
final class FfmpegFrame implements AutoCloseable {
  private final AVFrame view = avutil.av_frame_alloc();

  /** Keeps the memory alive for as long as FFmpeg may read it. */
  private final Frame pixels;

  FfmpegFrame(Frame frame) {
    FrameLayout layout = frame.layout();
    pixels = MemoryKind.of(frame).isNative() ? frame : MemoryKind.NATIVE.copy(frame);
    view.format(avutil.av_get_pix_fmt(formatName(layout.format())));
    view.width(layout.width()).height(layout.height());
    for (int p = 0; p < pixels.planes().size(); p++) {
      Plane plane = pixels.planes().get(p);
      view.data(p, new BytePointer(plane.memory().asSlice(plane.offset()).asByteBuffer()));
      view.linesize(p, Math.toIntExact(plane.stride()));
    }
    // FFmpeg copies a frame that has no reference-counted buffer, so it gets a dummy one. Holding
    // this reference also stops FFmpeg from writing to the frame.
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
