package dev.softvsp.io;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;

/** Builds small files, and looks at what was read from them. */
final class Fixtures {
  private Fixtures() {}

  /** Joins strings (a byte a character), single bytes and arrays. */
  static byte[] bytes(Object... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Object part : parts) {
      switch (part) {
        case String text -> out.writeBytes(text.getBytes(StandardCharsets.ISO_8859_1));
        case byte[] array -> out.writeBytes(array);
        default -> out.write((Integer) part);
      }
    }
    return out.toByteArray();
  }

  /** Returns 0, 1, 2 and so on. */
  static byte[] ramp(int length) {
    return bytes(IntStream.range(0, length).boxed().toArray());
  }

  /** Opens a pipe that gives three bytes at a time. */
  static FrameReader pipe(Object... parts) throws IOException {
    InputStream trickle =
        new ByteArrayInputStream(bytes(parts)) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, Math.min(length, 3));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    return FrameReader.open(trickle, "in");
  }

  /** Returns a frame's planes end to end, without padding. */
  static int[] samples(Frame frame) {
    FrameLayout layout = frame.layout();
    IntStream.Builder samples = IntStream.builder();
    for (int p = 0; p < frame.planes().size(); p++) {
      Plane plane = frame.planes().get(p);
      for (int y = 0; y < layout.format().rows(p, layout.height()); y++) {
        for (long x = 0; x < layout.format().rowBytes(p, layout.width()); x++) {
          long at = plane.offset() + y * plane.stride() + x;
          samples.add(plane.memory().get(ValueLayout.JAVA_BYTE, at) & 0xFF);
        }
      }
    }
    return samples.build().toArray();
  }

  static int[] samples(Frame frame, PixelFormat format) {
    Pipeline pipeline = Pipeline.from(frame.layout()).to(format);
    Frame converted = Frame.allocate(pipeline.output());
    pipeline.run(frame, converted);
    return samples(converted);
  }

  static void inLocale(String language, Executable test) throws Throwable {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      test.execute();
    } finally {
      Locale.setDefault(before);
    }
  }

  static List<String> fileNames(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
