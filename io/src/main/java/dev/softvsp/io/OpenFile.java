package dev.softvsp.io;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.Faults;
import dev.softvsp.io.image.StillsDecoder;
import dev.softvsp.io.image.TiffDecoder;
import dev.softvsp.io.pnm.PnmDecoder;
import dev.softvsp.io.stream.Decoder;
import dev.softvsp.io.stream.SensorSamples;
import dev.softvsp.io.y4m.Y4mDecoder;
import dev.softvsp.io.y4m.Y4mHeader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One input with the decoder that its content calls for. Its failures carry its name. */
record OpenFile(String name, ByteInput input, Container container, Decoder decoder)
    implements Closeable {
  private static final int MAGIC_BYTES = 12;
  private static final List<String> TIFF_MAGICS = List.of("II*\0", "MM\0*", "II+\0", "MM\0+");
  private static final List<Container> HOLDING_SAMPLES =
      List.of(Container.PNG, Container.TIFF, Container.PNM);

  static OpenFile open(Path path, Interpretation interpretation, Consumer<String> notices)
      throws IOException {
    ByteInput input;
    try {
      input = ByteInput.open(path);
    } catch (IOException e) {
      throw Faults.in(path.toString(), e);
    }
    return open(path.toString(), input, interpretation, notices);
  }

  /** Takes over the input, and closes it on failure. */
  static OpenFile open(
      String name, ByteInput input, Interpretation interpretation, Consumer<String> notices)
      throws IOException {
    String start;
    try {
      start = input.peek(MAGIC_BYTES);
      Container found = recognize(start, input);
      RawLayout raw = interpretation.raw();
      if (raw != null) {
        if (found == Container.Y4M || found == Container.PNG) {
          notices.accept("this starts like a " + found + " file, but is read as raw frames");
        }
        return new OpenFile(name, input, Container.RAW, raw.decoder(input, notices));
      }
      if (found != Container.RAW) {
        return new OpenFile(
            name, input, found, decoder(found, input, interpretation.mosaic(), notices));
      }
    } catch (IOException e) {
      input.close();
      throw Faults.in(name, e);
    }
    input.close();
    if (start.isEmpty()) {
      throw Faults.in(name, new EOFException("is empty"));
    }
    throw new UnknownContainerException(
        name
            + ": expected Y4M, PNG, JPEG, TIFF, BMP, GIF, WebP or PNM, but it starts with "
            + Faults.quote(start));
  }

  private static Container recognize(String start, ByteInput input) throws IOException {
    if (start.startsWith(Y4mHeader.MAGIC)) {
      return Container.Y4M;
    }
    String still = StillsDecoder.kindOf(input);
    if (still != null) {
      return Container.valueOf(still);
    }
    if (start.length() >= 4 && TIFF_MAGICS.contains(start.substring(0, 4))) {
      return Container.TIFF;
    }
    return PnmDecoder.isMagic(start) ? Container.PNM : Container.RAW;
  }

  private static Decoder decoder(
      Container container, ByteInput input, @Nullable Mosaic mosaic, Consumer<String> notices)
      throws IOException {
    if (mosaic != null && !HOLDING_SAMPLES.contains(container)) {
      throw SensorSamples.notGrey();
    }
    return switch (container) {
      case Y4M -> new Y4mDecoder(input, notices);
      case PNG, JPEG, BMP, GIF, WEBP -> new StillsDecoder(input, mosaic, notices);
      case TIFF -> new TiffDecoder(input, mosaic, notices);
      default -> new PnmDecoder(input, mosaic, notices);
    };
  }

  @Nullable Frame next() throws IOException {
    try {
      return decoder.next();
    } catch (IOException e) {
      throw Faults.in(name, e);
    }
  }

  boolean skip() throws IOException {
    try {
      return decoder.skip();
    } catch (IOException e) {
      throw Faults.in(name, e);
    }
  }

  /** Returns the header of the frame that {@link #next()} has just given. */
  StreamHeader headerOf(Frame frame) {
    if (decoder instanceof Y4mDecoder y4m) {
      return StreamHeader.ofY4m(frame.layout(), y4m.header());
    }
    return container.isImage()
        ? StreamHeader.ofImage(frame.layout(), decoder.orientation())
        : StreamHeader.ofRaw(frame.layout());
  }

  @Override
  public void close() throws IOException {
    try (input) {
      decoder.close();
    }
  }
}
