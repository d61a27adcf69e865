package dev.softvsp.io.image;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.stream.Decoder;
import java.io.EOFException;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a PNG, JPEG, BMP, GIF or WebP, and any more that follow it, as in a pipe or in MJPEG. */
public final class ImageSequenceDecoder implements Decoder {
  private static final String PNG_MAGIC = "\211PNG\r\n\032\n";
  private static final String JPEG_MAGIC = "\377\330\377";

  private final ByteInput input;
  private final @Nullable Mosaic mosaic;
  private final Consumer<String> notices;
  private int orientation = 1;
  private boolean started;
  private boolean ended;

  /** Reads from the start of an image; given a mosaic, as a sensor's samples. */
  public ImageSequenceDecoder(ByteInput input, @Nullable Mosaic mosaic, Consumer<String> notices) {
    this.mosaic = mosaic;
    this.input = input;
    this.notices = notices;
  }

  /** Returns "PNG", "JPEG", "BMP", "GIF" or "WEBP" if the input is at the start of one. */
  public static @Nullable String kindOf(ByteInput input) throws IOException {
    String start = input.peek(PNG_MAGIC.length());
    if (start.equals(PNG_MAGIC)) {
      return "PNG";
    }
    if (start.startsWith(JPEG_MAGIC)) {
      return "JPEG";
    }
    if (start.startsWith("GIF87a") || start.startsWith("GIF89a")) {
      return "GIF";
    }
    if (start.startsWith("RIFF")) {
      return input.peek(12).startsWith("WEBP", 8) ? "WEBP" : null;
    }
    return start.startsWith("BM") && Bmp.isNext(input) ? "BMP" : null;
  }

  @Override
  public @Nullable Frame next() throws IOException {
    EncodedImage image = splitOffImage();
    if (image == null) {
      return null;
    }
    orientation = image.orientation();
    return mosaic == null ? image.decode(notices) : image.decodeSamples(mosaic, notices);
  }

  @Override
  public boolean skip() throws IOException {
    return splitOffImage() != null;
  }

  private @Nullable EncodedImage splitOffImage() throws IOException {
    String start = input.peek(PNG_MAGIC.length());
    if (ended || start.isEmpty()) {
      return null;
    }
    String kind = kindOf(input);
    if (kind == null) {
      // Phones append all sorts of things to a picture, so only a truncated signature gets a
      // notice.
      if (PNG_MAGIC.startsWith(start) || JPEG_MAGIC.startsWith(start)) {
        notices.accept("the last picture is left out: it is cut off");
      }
      return null;
    }
    try {
      EncodedImage image = read(kind);
      started = true;
      ended = image.last();
      return image;
    } catch (EOFException e) {
      if (!started) {
        throw e;
      }
      notices.accept("the last picture is left out: " + e.getMessage());
      return null;
    }
  }

  private EncodedImage read(String kind) throws IOException {
    return switch (kind) {
      case "PNG" -> Png.read(input, notices);
      case "JPEG" -> Jpeg.read(input);
      case "BMP" -> Bmp.read(input);
      case "GIF" -> Gif.read(input, notices);
      default -> Webp.read(input, notices);
    };
  }

  @Override
  public int orientation() {
    return orientation;
  }
}
