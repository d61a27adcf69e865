package dev.softvsp.io.image;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.stream.Decoder;
import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a PNG or a JPEG, and any more that follow it, as they do in a pipe or in MJPEG. */
public final class PngJpegDecoder implements Decoder {
  /** What a PNG starts with. */
  public static final String PNG_MAGIC = "\211PNG\r\n\032\n";

  /** What a JPEG starts with. */
  public static final String JPEG_MAGIC = "\377\330\377";

  private final ByteInput input;
  private final @Nullable Mosaic mosaic;
  private final Consumer<String> notices;
  private int orientation = 1;
  private boolean started;
  private boolean ended;

  /** Reads from the start of an image; given a mosaic, as a sensor's samples. */
  public PngJpegDecoder(ByteInput input, @Nullable Mosaic mosaic, Consumer<String> notices) {
    this.mosaic = mosaic;
    this.input = input;
    this.notices = notices;
  }

  @Override
  public @Nullable Frame next() throws IOException {
    String kind = input.peek(JPEG_MAGIC.length()).equals(JPEG_MAGIC) ? "JPEG" : "PNG";
    Encoded image = cut();
    if (image == null) {
      return null;
    }
    orientation = image.orientation();
    var stream = new ByteArrayImageInputStream(image.bytes());
    try (ImageReading reading = new ImageReading(kind, stream, mosaic, notices)) {
      Frame frame = reading.read(0);
      if (image.clearGrey() != Encoded.NONE && frame.layout().format() == PixelFormat.RGBA) {
        keyOut(frame.planes().getFirst().memory(), image.clearGrey());
      }
      return frame;
    }
  }

  /** The JDK compares widened grey with a key that it has not widened, so alpha is set again. */
  private static void keyOut(MemorySegment rgba, int grey) {
    for (long at = 0; at < rgba.byteSize(); at += Integer.BYTES) {
      boolean clear = (rgba.get(ValueLayout.JAVA_BYTE, at) & 0xFF) == grey;
      rgba.set(ValueLayout.JAVA_BYTE, at + 3, (byte) (clear ? 0 : 255));
    }
  }

  @Override
  public boolean skip() throws IOException {
    return cut() != null;
  }

  private @Nullable Encoded cut() throws IOException {
    String start = input.peek(PNG_MAGIC.length());
    boolean png = start.equals(PNG_MAGIC);
    if (ended || start.isEmpty()) {
      return null;
    }
    if (!png && !start.startsWith(JPEG_MAGIC)) {
      // Phones append all sorts of things to a picture, so only the start of another is worth a
      // word.
      if (PNG_MAGIC.startsWith(start) || JPEG_MAGIC.startsWith(start)) {
        notices.accept("the last picture is left out: it is cut off");
      }
      return null;
    }
    try {
      Encoded image = png ? Encoded.readPng(input, notices) : Encoded.readJpeg(input);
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

  @Override
  public int orientation() {
    return orientation;
  }
}
