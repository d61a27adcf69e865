package dev.softvsp.io;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.brcm.BrcmAwareJpegDecoder;
import dev.softvsp.io.brcm.BrcmDecoder;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.file.Signature;
import dev.softvsp.io.image.ImageSequenceDecoder;
import dev.softvsp.io.image.TiffDecoder;
import dev.softvsp.io.npy.NpyDecoder;
import dev.softvsp.io.pnm.PnmDecoder;
import dev.softvsp.io.stream.Decoder;
import dev.softvsp.io.stream.LowAlignedDecoder;
import dev.softvsp.io.stream.SensorSamples;
import dev.softvsp.io.y4m.Y4mDecoder;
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
  private static final List<Container> HOLDING_SAMPLES =
      List.of(Container.PNG, Container.TIFF, Container.PNM);

  static OpenFile open(Path path, ReadHints hints, Consumer<String> notices) throws IOException {
    ByteInput input;
    try {
      input = ByteInput.open(path);
    } catch (IOException e) {
      throw ErrorMessages.in(path.toString(), e);
    }
    return open(path.toString(), input, hints, notices);
  }

  /** Takes over the input, and closes it on failure. */
  static OpenFile open(String name, ByteInput input, ReadHints hints, Consumer<String> notices)
      throws IOException {
    String unknown;
    try {
      Signature.refuseFits(input);
      Container found = recognize(input);
      RawLayout raw = hints.raw();
      if (raw != null) {
        return openRaw(name, input, found, raw, notices);
      }
      if (found == Container.JPEG && hints.skipsJpeg()) {
        found = Container.BRCM;
      }
      if (found != Container.RAW) {
        return new OpenFile(name, input, found, decoder(found, input, hints.samples(), notices));
      }
      if (input.peek() < 0) {
        throw new EOFException("is empty");
      }
      String kind = kind(input, found);
      unknown =
          kind != null
              ? "like " + kind
              : "with " + ErrorMessages.quote(input.peek(Signature.BYTES));
    } catch (IOException e) {
      input.close();
      throw ErrorMessages.in(name, e);
    }
    input.close();
    throw new UnknownContainerException(
        name
            + ": expected Y4M, PNG, JPEG, TIFF, BMP, GIF, WebP, PNM, NumPy or BRCM, but it starts "
            + unknown);
  }

  private static OpenFile openRaw(
      String name, ByteInput input, Container found, RawLayout raw, Consumer<String> notices)
      throws IOException {
    if (found == Container.NPY) {
      // With a named pixel format the array counts as raw video, so that the caller's matrix and
      // range apply. An image's colours are fixed.
      boolean samples = raw.layout().format().family() == ColorFamily.RAW;
      Decoder array = new NpyDecoder(input, raw.geometry(), notices);
      return new OpenFile(name, input, samples ? Container.NPY : Container.RAW, array);
    }
    String kind = kind(input, found);
    if (kind != null) {
      notices.accept("this starts like a " + kind + " file, but is read as raw frames");
    }
    return new OpenFile(name, input, Container.RAW, raw.decoder(input, notices));
  }

  /** Returns what users call the input's kind of file, if it is a well-known one. */
  private static @Nullable String kind(ByteInput input, Container found) throws IOException {
    Signature signature = Signature.peek(input).orElse(null);
    return signature != null ? signature.label() : found == Container.RAW ? null : found.name();
  }

  private static Container recognize(ByteInput input) throws IOException {
    String still = ImageSequenceDecoder.kindOf(input);
    if (still != null) {
      return Container.valueOf(still);
    }
    return switch (Signature.peek(input).orElse(null)) {
      case Y4M -> Container.Y4M;
      case TIFF -> Container.TIFF;
      case NPY -> Container.NPY;
      case BRCM -> Container.BRCM;
      case null, default ->
          PnmDecoder.isMagic(input.peek(Signature.BYTES)) ? Container.PNM : Container.RAW;
    };
  }

  private static Decoder decoder(
      Container container, ByteInput input, @Nullable PixelFormat samples, Consumer<String> notices)
      throws IOException {
    if (samples != null && !HOLDING_SAMPLES.contains(container)) {
      throw SensorSamples.notGrey();
    }
    Mosaic mosaic = samples == null ? null : samples.mosaic().orElseThrow();
    Decoder decoder =
        switch (container) {
          case Y4M -> new Y4mDecoder(input, notices);
          case JPEG -> new BrcmAwareJpegDecoder(input, notices);
          case PNG, BMP, GIF, WEBP -> new ImageSequenceDecoder(input, mosaic, notices);
          case TIFF -> new TiffDecoder(input, mosaic, notices);
          case NPY -> new NpyDecoder(input, null, notices);
          case BRCM -> new BrcmDecoder(input, notices);
          default -> new PnmDecoder(input, samples, notices);
        };
    return samples == null || samples.coding().orElseThrow() == RawCoding.BITS_16
        ? decoder
        : new LowAlignedDecoder(decoder, samples, notices);
  }

  @Nullable Frame next() throws IOException {
    try {
      return decoder.next();
    } catch (IOException e) {
      throw ErrorMessages.in(name, e);
    }
  }

  boolean skip() throws IOException {
    try {
      return decoder.skip();
    } catch (IOException e) {
      throw ErrorMessages.in(name, e);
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
