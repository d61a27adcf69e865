package dev.softvsp.cli.inspect;

import dev.softvsp.cli.flags.SizeArgument;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.RawLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Lists the common sizes and formats of which a file's length is a whole number of frames. */
final class RawCandidates {
  private static final int MAX_COUNT = 16;
  private static final int MACROBLOCK = 16;

  private static final String SIZES =
      "1920x1080 1280x720 3840x2160 640x480 720x480 720x576 352x288 176x144 320x240 640x360 800x480"
          + " 800x600 854x480 960x540 1024x768 1280x800 1280x960 1280x1024 1440x1080 1600x1200"
          + " 1920x1200 2048x1536 2560x1440 2592x1944 4096x2160 7680x4320 480x270 480x272 480x360"
          + " 416x240 704x576 768x432 832x480 864x480 1024x576 1366x768";

  /** Decoders pad rows to as many bytes as this, which takes 1920 to 2048. */
  private static final int WIDE_ALIGNMENT = 256;

  /** Raw video is often named as in {@code foreman_352x288.yuv}. */
  private static final Pattern SIZE_IN_NAME =
      Pattern.compile("(?<!\\d)[1-9]\\d{1,3}x[1-9]\\d{1,3}(?!\\d)");

  /** The commonest format for each frame size in bytes, and others of the same size. */
  private static final List<Shape> SHAPES =
      List.of(
          new Shape(PixelFormat.NV12, "NV21, I420, YV12"),
          new Shape(PixelFormat.YUYV, "UYVY, NV16, I422, RGB565"),
          new Shape(PixelFormat.RGB, "BGR, I444, NV24, P010, yuv420p10le"),
          new Shape(PixelFormat.BGRA, "RGBA, BGRX, Y210, yuv422p10le"),
          new Shape(PixelFormat.GREY, "RGB332"));

  private static final List<String> GSTREAMER = List.of("gst:I420", "gst:NV12", "gst:RGB");

  private record Shape(PixelFormat format, String alternatives) {}

  /** One way to read the file. */
  record Fit(String flags, long frames, String alternatives) {
    String line() {
      String count = frames + (frames == 1 ? " frame" : " frames");
      String line = String.format(Locale.ROOT, "%-12s %s", count, flags);
      return alternatives.isEmpty() ? line : line + "   (or " + alternatives + ")";
    }
  }

  private RawCandidates() {}

  /** Returns the fits: first for any size in the file's name, and then by fewest frames. */
  static List<Fit> fitting(String name, long length) {
    Set<Fit> fits =
        new LinkedHashSet<>(
            fits(SIZE_IN_NAME.matcher(name).results().map(MatchResult::group).toList(), length));
    fits.addAll(fits(List.of(SIZES.split(" ")), length));
    return fits.stream().limit(MAX_COUNT).toList();
  }

  private static List<Fit> fits(List<String> sizes, long length) {
    List<Fit> fits = new ArrayList<>();
    for (String text : sizes) {
      SizeArgument size = new SizeArgument.Whole().convert(text);
      int rows = Math.ceilDiv(size.height(), MACROBLOCK) * MACROBLOCK;
      int stride = Math.ceilDiv(size.width(), WIDE_ALIGNMENT) * WIDE_ALIGNMENT;
      for (Shape shape : SHAPES) {
        String flags = "--in-format " + shape.format + " --in-size " + text;
        add(fits, length, shape, size, flags);
        if (rows != size.height() && shape.format.planeCount() > 1) {
          flags += " --in-padded-height " + rows;
          add(fits, length, shape, new SizeArgument(size.width(), rows), flags);
          if (stride != size.width()) {
            add(
                fits,
                length,
                shape,
                new SizeArgument(stride, rows),
                flags + " --in-stride " + stride);
          }
        }
      }
      addGstreamers(fits, length, size, text);
    }
    fits.sort(Comparator.comparingLong(Fit::frames));
    return fits;
  }

  private static void addGstreamers(List<Fit> fits, long length, SizeArgument size, String text) {
    for (String format : GSTREAMER) {
      RawLayout raw = RawLayout.of(format, size.width(), size.height());
      if (raw.byteSize() != raw.layout().byteSize() && length % raw.byteSize() == 0) {
        String flags = "--in-format " + format + " --in-size " + text;
        fits.add(new Fit(flags, length / raw.byteSize(), ""));
      }
    }
  }

  private static void add(
      List<Fit> fits, long length, Shape shape, SizeArgument stored, String flags) {
    long frame = FrameLayout.of(shape.format, stored.width(), stored.height()).byteSize();
    if (length % frame == 0) {
      fits.add(new Fit(flags, length / frame, shape.alternatives));
    }
  }
}
