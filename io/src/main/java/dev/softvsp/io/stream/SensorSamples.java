package dev.softvsp.io.stream;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Builds a raw frame from the samples of a grey image. */
public final class SensorSamples {
  /** The codings with a byte or a word to each sample, shallowest first. */
  public static final List<RawCoding> UNPACKED =
      List.of(
          RawCoding.BITS_8,
          RawCoding.BITS_10,
          RawCoding.BITS_12,
          RawCoding.BITS_14,
          RawCoding.BITS_16);

  /** The black level of most Raspberry Pi sensors, on a 16-bit scale. */
  public static final int USUAL_BLACK = 4096;

  private final int maxval;
  private final RawCoding coding;
  private final FrameLayout layout;
  private final ByteBuffer bytes;

  /** Starts a frame in the coding whose white is {@code maxval}, or else scaled to 16 bits. */
  public SensorSamples(Mosaic mosaic, int width, int height, int maxval) {
    this.maxval = maxval;
    coding = UNPACKED.stream().filter(c -> white(c) == maxval).findAny().orElse(RawCoding.BITS_16);
    layout = FrameLayout.of(PixelFormat.raw(mosaic, coding), width, height);
    bytes = ByteBuffer.allocate(Math.toIntExact(layout.byteSize())).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the largest sample of a coding. */
  public static int white(RawCoding coding) {
    return (1 << coding.bits()) - 1;
  }

  /** Returns the failure of a picture that cannot be a sensor's samples. */
  public static IOException notGrey() {
    return new IOException(
        "a sensor's samples must be a grey PGM, PNG or TIFF of up to 16 bits, without alpha");
  }

  /** Appends the next sample, row by row. */
  public void add(long sample) {
    long level = Math.min(sample, maxval);
    int white = white(coding);
    if (coding == RawCoding.BITS_8) {
      bytes.put((byte) level);
    } else {
      bytes.putShort((short) (white == maxval ? level : (level * white + maxval / 2) / maxval));
    }
  }

  /** Returns the frame, once every sample is there. */
  public Frame frame() {
    return Frame.wrap(layout, bytes.array());
  }
}
