package dev.softvsp.cli.convert;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.cli.flags.WholeNumbers;
import dev.softvsp.cli.pipeline.PipelineStart;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.io.FrameReader;
import dev.softvsp.ops.Convention;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A flag's {@code FILE@X,Y}: a picture, and where its top left corner goes. */
record Overlay(Path file, int x, int y) {
  /** Reads the file's first frame. */
  Layer load(Convention convention, Terminal terminal) throws IOException {
    try (FrameReader reader = FrameReader.open(file)) {
      Frame frame = Objects.requireNonNull(reader.read(), "an open reader has a frame");
      if (reader.expectedFrames().orElse(1) > 1) {
        terminal.note(file + ": only its first frame is overlaid");
      }
      reader.notices().forEach(notice -> terminal.note(file + ": " + notice));
      return new Layer(
          this, PipelineStart.upright(Pipeline.from(frame, convention), reader.header()));
    }
  }

  /** An overlay with its pixels. */
  record Layer(Overlay place, PipelineBuilder picture) {
    PipelineBuilder over(PipelineBuilder below, Terminal terminal) {
      if (place.x >= below.width()
          || place.y >= below.height()
          || place.x + picture.width() <= 0
          || place.y + picture.height() <= 0) {
        String size = below.width() + "x" + below.height();
        terminal.note(place.file + " lies wholly outside the " + size + " picture");
        return below;
      }
      return below.overlay(picture, place.x, place.y);
    }
  }

  /** The position follows the last {@code @}, so names may hold others. It defaults to 0,0. */
  static final class Parser implements ITypeConverter<Overlay> {
    private static final Pattern PLACED = Pattern.compile("(?s)(.+)@([-+]?\\d+),([-+]?\\d+)");

    @Override
    public Overlay convert(String text) {
      Matcher placed = PLACED.matcher(text);
      if (placed.matches()) {
        return new Overlay(
            Path.of(placed.group(1)), offset(placed.group(2)), offset(placed.group(3)));
      }
      if (text.contains("@") && !Files.exists(Path.of(text))) {
        throw new TypeConversionException(
            "expected FILE@X,Y, such as logo.png@16,8, but got " + text);
      }
      return new Overlay(Path.of(text), 0, 0);
    }

    private static int offset(String text) {
      return (int) WholeNumbers.parse(text, -FrameLayout.MAX_DIMENSION, FrameLayout.MAX_DIMENSION);
    }
  }
}
