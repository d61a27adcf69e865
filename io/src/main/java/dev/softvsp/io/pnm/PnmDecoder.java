package dev.softvsp.io.pnm;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.stream.Decoder;
import dev.softvsp.io.stream.SampleDepth;
import dev.softvsp.io.stream.SensorSamples;
import dev.softvsp.text.Layouts;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the images of a Netpbm file, P1 to P7, as 8-bit grey, RGB or RGBA, or as a sensor's
 * samples.
 */
public final class PnmDecoder implements Decoder {
  private final ByteInput input;
  private final @Nullable Mosaic mosaic;
  private final RawCoding named;
  private final Consumer<String> notices;
  private byte[] pixels = new byte[0];
  private boolean started;

  /** Reads from the start of an image; given a raw format, as a sensor's samples. */
  public PnmDecoder(ByteInput input, @Nullable PixelFormat samples, Consumer<String> notices) {
    mosaic = samples == null ? null : samples.mosaic().orElseThrow();
    named = samples == null ? RawCoding.BITS_16 : samples.coding().orElseThrow();
    this.input = input;
    this.notices = notices;
  }

  /** Returns whether a file that starts with these bytes could be Netpbm's. */
  public static boolean isMagic(String start) {
    return start.length() >= 2
        && start.charAt(0) == 'P'
        && start.charAt(1) >= '1'
        && start.charAt(1) <= '7'
        && (start.length() == 2 || PnmTokens.isSpace(start.charAt(2)) || start.charAt(2) == '#');
  }

  @Override
  public @Nullable Frame next() throws IOException {
    while (PnmTokens.isSpace(input.peek())) {
      input.skip(1);
    }
    if (started && !isMagic(input.peek(3))) {
      if (input.peek() >= 0 && input.peek() != '#') {
        notices.accept("what follows the last image is not PNM, and is ignored");
      }
      return null;
    }
    try {
      Frame frame = read(PnmHeader.read(input));
      started = true;
      return frame;
    } catch (EOFException e) {
      if (!started) {
        throw e;
      }
      notices.accept("the last image is left out: " + e.getMessage());
      return null;
    }
  }

  private Frame read(PnmHeader header) throws IOException {
    long length = (long) header.rowBytes() * header.layout().height();
    boolean allocates = mosaic != null || pixels.length != header.layout().byteSize();
    if (allocates && input.hasFewerThan(length)) {
      throw tooShort(header, length, input.skip(length));
    }
    SensorSamples sensor = startSamples(header);
    long present = sensor != null ? readSamples(header, sensor) : readPixels(header);
    if (present < length) {
      throw tooShort(header, length, present);
    }
    return sensor != null ? sensor.frame() : picture(header);
  }

  private static EOFException tooShort(PnmHeader header, long length, long present) {
    String bytes = (header.isText() ? "at least " : "") + length + " bytes";
    return new EOFException(
        "too short: a "
            + Layouts.brief(header.layout())
            + " image takes "
            + bytes
            + ", but there are only "
            + present);
  }

  private Frame picture(PnmHeader header) {
    if (header.maxval() > 255) {
      notices.accept(
          SampleDepth.notice(Integer.SIZE - Integer.numberOfLeadingZeros(header.maxval())));
    }
    return Frame.wrap(header.layout(), pixels);
  }

  private @Nullable SensorSamples startSamples(PnmHeader header) throws IOException {
    if (mosaic == null) {
      return null;
    }
    if (header.channels() != 1 || header.isBitmap()) {
      throw SensorSamples.notGrey();
    }
    return new SensorSamples(
        mosaic, header.layout().width(), header.layout().height(), white(header.maxval()));
  }

  /**
   * Returns the white level. Some programs set maxval to the brightest sample, or to 4096 for 12
   * bits; the named depth then wins.
   */
  private int white(int maxval) {
    int white = SensorSamples.white(named);
    boolean isDepth = Integer.bitCount(maxval + 1) == 1;
    return named != RawCoding.BITS_16 && !isDepth && maxval <= white + 1 ? white : maxval;
  }

  /** Returns the bytes of {@link PnmHeader#rowBytes()} that were there. */
  private long readSamples(PnmHeader header, SensorSamples samples) throws IOException {
    ByteBuffer stored = ByteBuffer.allocate(header.rowBytes());
    PnmTokens tokens = new PnmTokens(input);
    for (int y = 0; y < header.layout().height(); y++) {
      if (!header.isText() && input.read(stored.clear()) < stored.capacity()) {
        return (long) y * stored.capacity() + stored.position();
      }
      for (int x = 0; x < header.rowSamples(); x++) {
        samples.add(header.isText() ? tokens.sample(false) : sample(stored, x, header.maxval()));
      }
    }
    return (long) header.layout().height() * stored.capacity();
  }

  private static int sample(ByteBuffer row, int index, int maxval) {
    return maxval > 255 ? row.getChar(2 * index) : row.get(index) & 0xFF;
  }

  /** Returns the bytes of {@link PnmHeader#rowBytes()} that were there. */
  private long readPixels(PnmHeader header) throws IOException {
    FrameLayout layout = header.layout();
    if (pixels.length != layout.byteSize()) {
      pixels = new byte[(int) layout.byteSize()];
    }
    int stride = layout.format().rowBytes(0, layout.width());
    ByteBuffer stored = ByteBuffer.allocate(header.rowBytes());
    byte[] samples = new byte[header.rowSamples()];
    PnmTokens tokens = new PnmTokens(input);
    for (int y = 0; y < layout.height(); y++) {
      if (header.isText()) {
        parseRow(header, tokens, samples);
      } else if (input.read(stored.clear()) == stored.capacity()) {
        unpackRow(header, stored, samples);
      } else {
        return (long) y * stored.capacity() + stored.position();
      }
      storeRow(header, samples, y * stride);
    }
    return (long) layout.height() * stored.capacity();
  }

  private static void parseRow(PnmHeader header, PnmTokens tokens, byte[] samples)
      throws IOException {
    for (int i = 0; i < samples.length; i++) {
      long sample = tokens.sample(header.isBitmap());
      samples[i] = SampleDepth.scale(header.isBitmap() ? 1 - sample : sample, header.maxval());
    }
  }

  private static void unpackRow(PnmHeader header, ByteBuffer stored, byte[] samples) {
    int maxval = header.maxval();
    if (maxval == 255) {
      stored.get(0, samples);
      return;
    }
    for (int i = 0; i < samples.length; i++) {
      int sample;
      if (header.isBitmap()) {
        sample = (~stored.get(i / Byte.SIZE) >> (7 - i % Byte.SIZE)) & 1;
      } else {
        sample = sample(stored, i, maxval);
      }
      samples[i] = SampleDepth.scale(sample, maxval);
    }
  }

  private void storeRow(PnmHeader header, byte[] samples, int start) {
    if (header.channels() != 2) {
      System.arraycopy(samples, 0, pixels, start, samples.length);
      return;
    }
    for (int i = 0; i < samples.length; i += 2) {
      int pixel = start + 2 * i;
      Arrays.fill(pixels, pixel, pixel + 3, samples[i]);
      pixels[pixel + 3] = samples[i + 1];
    }
  }
}
