package dev.softvsp.io.brcm;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.stream.FileLimits;
import dev.softvsp.io.stream.RawGeometry;
import dev.softvsp.io.stream.SampleCoding;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of a BRCM block, which describes the rows that follow.
 *
 * @param geometry the picture's rows, without vertical padding
 * @param storedRows the number of rows, with vertical padding
 * @param statesDepth whether the coding is the header's, and not a guess
 * @param sensor the sensor's model in lower case, such as ov5647; empty if the header names none
 */
record BrcmHeader(RawGeometry geometry, int storedRows, boolean statesDepth, String sensor) {
  static final int BYTES = 32768;

  /** How far after a JPEG's end a block may start. */
  private static final int MAX_GAP = 4096;

  private static final String MAGIC = "BRCM";
  private static final int WIDTH_AT = 208;
  private static final int HEIGHT_AT = 210;
  private static final int PADDING_RIGHT_AT = 212;
  private static final int PADDING_DOWN_AT = 214;
  private static final int BAYER_ORDER_AT = 244;
  private static final int BAYER_FORMAT_AT = 245;
  private static final int FIELDS_END = 246;
  private static final int STRIDE_ALIGNMENT = 32;
  private static final int HEIGHT_ALIGNMENT = 16;

  private static final Pattern SENSOR = Pattern.compile("(?i)imx\\d{3}|ov\\d{2}[0-9a-z]\\d{1,2}");
  private static final List<Mosaic> ORDERS =
      List.of(Mosaic.RGGB, Mosaic.GBRG, Mosaic.BGGR, Mosaic.GRBG);

  /** Returns how many bytes come before a block that follows a JPEG, or -1 if none does. */
  static int gap(ByteInput input) throws IOException {
    return input.peek(MAX_GAP + MAGIC.length()).indexOf(MAGIC);
  }

  /** Parses the header that starts {@code gap} bytes ahead, without consuming any input. */
  static BrcmHeader peek(ByteInput input, int gap) throws IOException {
    String fields = input.peek(gap + FIELDS_END).substring(gap);
    if (fields.length() < FIELDS_END) {
      throw cutOff(fields.length());
    }
    int code = fields.charAt(BAYER_FORMAT_AT);
    if (code != 0) {
      return of(fields, coding(code), true);
    }
    BrcmHeader ten = of(fields, RawCoding.PACKED_10, false);
    BrcmHeader twelve = of(fields, RawCoding.PACKED_12, false);
    long length = input.remaining() - gap;
    boolean deeper =
        input.remaining() == ByteInput.UNKNOWN
            ? ten.sensor.equals("imx477")
            : length >= BYTES + twelve.geometry.needed() && length % ten.blockBytes() != 0;
    return deeper ? twelve : ten;
  }

  static EOFException cutOff(long bytes) {
    return new EOFException("the BRCM header is cut off after " + bytes + " bytes");
  }

  /** The codes are VideoCore's VC_IMAGE_BAYER_FORMAT_T. */
  private static RawCoding coding(int code) throws IOException {
    return switch (code) {
      case 2 -> RawCoding.BITS_8;
      case 3 -> RawCoding.PACKED_10;
      case 4 -> RawCoding.PACKED_12;
      case 5 -> RawCoding.PACKED_14;
      case 6 -> RawCoding.BITS_16;
      default ->
          throw new IOException(
              "the BRCM block's Bayer format is " + code + "; 2 to 6 (8 to 16 bits) can be read");
    };
  }

  private static BrcmHeader of(String fields, RawCoding coding, boolean stated) throws IOException {
    int order = fields.charAt(BAYER_ORDER_AT);
    if (order >= ORDERS.size()) {
      throw new IOException("the BRCM block's Bayer order is " + order + "; it must be 0 to 3");
    }
    PixelFormat format = PixelFormat.raw(ORDERS.get(order), coding);
    FrameLayout layout;
    try {
      layout = FileLimits.layout(format, uint16(fields, WIDTH_AT), uint16(fields, HEIGHT_AT));
    } catch (IOException e) {
      throw new IOException("in the BRCM header, " + e.getMessage(), e);
    }
    int rowBits = (layout.width() + uint16(fields, PADDING_RIGHT_AT)) * coding.bits();
    int rowBytes = Math.max(Math.ceilDiv(rowBits, Byte.SIZE), format.rowBytes(0, layout.width()));
    return new BrcmHeader(
        RawGeometry.unpadded(layout, SampleCoding.PLAIN)
            .withStrides(List.of(roundUp(rowBytes, STRIDE_ALIGNMENT))),
        roundUp(layout.height() + uint16(fields, PADDING_DOWN_AT), HEIGHT_ALIGNMENT),
        stated,
        sensor(fields));
  }

  private static String sensor(String fields) {
    Matcher name = SENSOR.matcher(fields);
    return name.find() ? name.group().toLowerCase(Locale.ROOT) : "";
  }

  private static int uint16(String fields, int at) {
    return fields.charAt(at) | fields.charAt(at + 1) << Byte.SIZE;
  }

  private static int roundUp(int value, int step) {
    return Math.ceilDiv(value, step) * step;
  }

  private long stride() {
    return geometry.strides().getFirst();
  }

  private long blockBytes() {
    return BYTES + stride() * storedRows;
  }

  /** The bytes of the padding rows below the picture. */
  long trailerBytes() {
    return stride() * (storedRows - geometry.layout().height());
  }

  /** How many bytes may follow the block without a notice, since some sensors add a few rows. */
  long slackBytes() {
    return stride() * HEIGHT_ALIGNMENT;
  }
}
