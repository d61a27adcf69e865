package dev.softvsp.bench.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.softvsp.Pipeline;
import dev.softvsp.bench.pictures.SourcePicture;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;

/** A temporary folder of inputs for commands. */
final class CommandFiles implements AutoCloseable {
  static final String PISP_FLAGS = "--in-format BGGR_PISP_COMP1 --in-size 4608x2592";

  private final Path folder = Files.createTempDirectory("softvsp-bench");
  private final SourcePicture content;

  CommandFiles(SourcePicture content) throws IOException {
    this.content = content;
  }

  /** Writes a 1080p clip. */
  Path y4m(int frames) throws IOException {
    Path file = folder.resolve("clip.y4m");
    byte[] frame = content.render(FrameLayout.of(PixelFormat.I420, 1920, 1080));
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write("YUV4MPEG2 W1920 H1080 F30:1 Ip A1:1 C420mpeg2\n".getBytes(US_ASCII));
      for (int i = 0; i < frames; i++) {
        out.write("FRAME\n".getBytes(US_ASCII));
        out.write(frame);
      }
    }
    return file;
  }

  /** Writes a frame for {@link #PISP_FLAGS}: the picture's mosaic, with a sensor's noise. */
  Path pisp() throws IOException {
    FrameLayout layout = FrameLayout.of(PixelFormat.raw(Mosaic.BGGR, RawCoding.BITS_8), 4608, 2592);
    byte[] bgr = content.render(FrameLayout.of(PixelFormat.BGR, layout.width(), layout.height()));
    byte[] mosaic = new byte[bgr.length / 3];
    Random noise = new Random(1);
    for (int i = 0; i < mosaic.length; i++) {
      int channel = i % 2 + i / layout.width() % 2;
      mosaic[i] = (byte) (16 + (bgr[3 * i + channel] & 0xFF) / 2 + noise.nextInt(4));
    }
    Pipeline compress = Pipeline.fromRaw(layout).to(RawCoding.COMP1);
    byte[] compressed = new byte[Math.toIntExact(compress.output().byteSize())];
    compress.run(Frame.wrap(layout, mosaic), Frame.wrap(compress.output(), compressed));
    return Files.write(folder.resolve("frame.raw"), compressed);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
