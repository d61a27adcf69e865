package dev.softvsp.bench.quality;

import dev.softvsp.bench.peers.FilterGraph;
import dev.softvsp.bench.pictures.Clip;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.nio.file.Path;
import java.util.ArrayList;

/** Reads clips and photographs with FFmpeg. */
final class ClipDecoder {
  private ClipDecoder() {}

  /** Decodes the start of a clip, or a photograph, to I420 of a size that splits into fields. */
  static Clip read(Path file, int limit) {
    var pictures = new ArrayList<Frame>();
    try (FilterGraph decoder =
        FilterGraph.decoding(file, "crop=trunc(iw/2)*2:trunc(ih/4)*4:0:0,format=yuv420p")) {
      while (pictures.size() < limit && decoder.pull()) {
        Frame picture =
            Frame.allocate(
                FrameLayout.of(PixelFormat.I420, decoder.resultWidth(), decoder.resultHeight()));
        decoder.copyResult(picture);
        pictures.add(picture);
      }
    }
    if (pictures.isEmpty()) {
      throw new IllegalArgumentException(file + " holds no picture");
    }
    return new Clip(pictures);
  }
}
