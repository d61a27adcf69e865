package dev.softvsp.io.npy;

import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.stream.FileLimits;
import dev.softvsp.io.stream.RawGeometry;
import dev.softvsp.io.stream.SampleCoding;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a .npy file says of its array.
 *
 * @param length the header's bytes
 * @param shape one to four sizes, each at least 1, whose product is within the limit
 */
public record NpyHeader(int length, int itemBytes, boolean isBigEndian, List<Long> shape) {
  static final String MAGIC = "\223NUMPY";

  private static final int MAX_DIMENSIONS = 4;
  private static final int MAX_CHANNELS = 4;
  private static final long MAX_ITEMS = 1L << 48;
  private static final int VERSION_END = MAGIC.length() + 2;

  /** Reads the header that comes next, without consuming it. */
  public static NpyHeader peek(ByteInput input) throws IOException {
    int major = whole(input, VERSION_END).charAt(MAGIC.length());
    if (major < 1 || major > 3) {
      throw new IOException("NumPy format version " + major + " cannot be read; 1 to 3 can");
    }
    int start = VERSION_END + (major == 1 ? Short.BYTES : Integer.BYTES);
    String prefix = whole(input, start);
    long length = 0;
    for (int at = start - 1; at >= VERSION_END; at--) {
      length = length << Byte.SIZE | prefix.charAt(at);
    }
    length += start;
    if (length > FileLimits.HEADER_BYTES) {
      throw new IOException(
          "the NumPy header takes " + length + " bytes; the limit is " + FileLimits.HEADER_BYTES);
    }
    return parse(whole(input, (int) length).substring(start), (int) length);
  }

  private static String whole(ByteInput input, int count) throws IOException {
    String text = input.peek(count);
    if (text.length() < count) {
      throw new EOFException("the NumPy header is cut off after " + text.length() + " bytes");
    }
    return text;
  }

  private static NpyHeader parse(String dictionary, int length) throws IOException {
    String type = value(dictionary, "descr", "['\"]?(\\[|[^'\"]*+)");
    if (!type.matches("[<>|=]?u[12]")) {
      throw new IOException(
          "the NumPy array holds " + typeName(type) + "; only uint8 and uint16 can be read");
    }
    if (value(dictionary, "fortran_order", "(True|False)").equals("True")) {
      throw new IOException(
          "the NumPy array is in Fortran order; save numpy.ascontiguousarray of it");
    }
    int itemBytes = type.endsWith("1") ? 1 : Short.BYTES;
    List<Long> shape = shape(value(dictionary, "shape", "\\(([^)]*+)\\)"));
    return new NpyHeader(length, itemBytes, itemBytes > 1 && type.startsWith(">"), shape);
  }

  private static String value(String dictionary, String key, String form) throws IOException {
    Matcher found = Pattern.compile("['\"]" + key + "['\"]\\s*+:\\s*+" + form).matcher(dictionary);
    if (!found.find()) {
      throw new IOException("the NumPy header is damaged: it has no readable " + key);
    }
    return found.group(1);
  }

  private static String typeName(String type) {
    Matcher number = Pattern.compile("[<>|=]?([uifcb])(\\d\\d?)").matcher(type);
    if (!number.matches()) {
      return type.equals("[")
          ? "records"
          : type.equals("|O") ? "objects" : ErrorMessages.quote(type);
    }
    int bits = Byte.SIZE * Integer.parseInt(number.group(2));
    return switch (number.group(1)) {
      case "u" -> "uint" + bits;
      case "i" -> "int" + bits;
      case "f" -> "float" + bits;
      case "c" -> "complex" + bits;
      default -> "bool";
    };
  }

  private static List<Long> shape(String tuple) throws IOException {
    String fault = "the NumPy array's shape is " + ErrorMessages.quote(tuple);
    List<Long> shape = new ArrayList<>();
    long items = 1;
    for (String word : tuple.strip().replaceFirst(",$", "").split(",", -1)) {
      // Python 2 marks long integers.
      if (!word.strip().matches("[1-9]\\d{0,17}L?") || shape.size() == MAX_DIMENSIONS) {
        throw new IOException(fault + "; it must be 1 to 4 sizes above zero");
      }
      long size = Long.parseLong(word.strip().replace("L", ""));
      if (size > MAX_ITEMS / items) {
        throw new IOException(fault + "; the limit is " + MAX_ITEMS + " items");
      }
      items *= size;
      shape.add(size);
    }
    if (shape.size() == MAX_DIMENSIONS && shape.getLast() > MAX_CHANNELS) {
      throw new IOException(fault + "; of four sizes, the last must be 1 to 4 channels");
    }
    return List.copyOf(shape);
  }

  /** Returns whether the array is a plain buffer, with no rows. */
  public boolean isFlat() {
    return shape.size() == 1;
  }

  private boolean hasChannels() {
    return shape.size() > 2 && shape.getLast() <= MAX_CHANNELS;
  }

  /** Returns the items in a pixel. */
  public int channels() {
    return hasChannels() ? shape.getLast().intValue() : 1;
  }

  /** Returns the length of a frame's row, in columns. */
  public long columns() {
    return shape.get(shape.size() - (hasChannels() ? 2 : 1));
  }

  /** Returns the rows in a frame. */
  public long rows() {
    return isFlat() ? 1 : shape.get(shape.size() - (hasChannels() ? 3 : 2));
  }

  /** Returns the bytes from one row to the next. */
  public long stride() {
    return columns() * channels() * itemBytes;
  }

  /** Returns the bytes in the whole array. */
  public long bytes() {
    long bytes = itemBytes;
    for (long size : shape) {
      bytes *= size;
    }
    return bytes;
  }

  /** Returns the picture that the shape suggests: grey, RGB or RGBA. */
  RawGeometry picture() throws IOException {
    if (isFlat() || channels() == 2) {
      throw new IOException(this + " is no grey, RGB or RGBA picture; name its format and size");
    }
    PixelFormat format =
        channels() == 1 ? PixelFormat.GREY : channels() == 3 ? PixelFormat.RGB : PixelFormat.RGBA;
    FrameLayout layout =
        FileLimits.layout(format, columns(), rows()).withColorSpace(ColorSpace.BT601_FULL);
    return RawGeometry.unpadded(
        layout,
        itemBytes == 1
            ? SampleCoding.PLAIN
            : new SampleCoding(SampleCoding.Storage.LOW, Short.SIZE));
  }

  /** Refuses a frame geometry that does not line up with the array's items or rows. */
  void requireFit(RawGeometry frames) throws IOException {
    PixelFormat format = frames.layout().format();
    String stored = frames.coding().describe(format);
    if (itemBytes > 1 && !stored.endsWith("LE")) {
      throw new IOException(
          this + " holds words, but " + format + " is " + stored + "; name an unpacked format");
    }
    int stride = frames.strides().getFirst();
    if (!isFlat() && stride != stride()) {
      throw new IOException(this + " has rows of " + stride() + " bytes, not " + stride);
    }
    if (!frames.fits(bytes())) {
      throw new IOException(this + " is no whole number of " + frames.length() + "-byte frames");
    }
  }

  @Override
  public String toString() {
    String sizes = shape.toString();
    return "the uint"
        + Byte.SIZE * itemBytes
        + " NumPy array of shape ("
        + sizes.substring(1, sizes.length() - 1)
        + ")";
  }
}
