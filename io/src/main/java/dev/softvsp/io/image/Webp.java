package dev.softvsp.io.image;

import static dev.softvsp.io.image.CopyingInput.littleEndian;

import dev.softvsp.frame.Frame;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.icc.IccProfile;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One whole WebP, of which the first picture is read. The TwelveMonkeys decoder is given only bare
 * bitstreams: it drops uncompressed alpha, and knows nothing of the canvas.
 *
 * @param chunks the first of each type, with those inside the first frame of an animation
 */
record Webp(Map<String, ByteBuffer> chunks, long length) implements EncodedImage {
  private static final int CHUNK_HEADER = 8;
  private static final int FRAME_HEADER = 16;
  private static final int EXTENDED_HEADER = 10;
  private static final int LOSSLESS_SIGNATURE = 0x2F;
  private static final int SIDE_BITS = 14;
  private static final int SIDE_MASK = (1 << SIDE_BITS) - 1;
  private static final int HAS_ALPHA = 0x10;
  private static final int ALPHA_METHOD_MASK = 0x03;
  private static final int ALPHA_FILTER_MASK = 0x0C;
  private static final int ALPHA_UNCOMPRESSED = 0;
  private static final int ALPHA_LOSSLESS = 1;

  static Webp read(ByteInput input, Consumer<String> notices) throws IOException {
    CopyingInput webp = new CopyingInput(input, "WebP");
    long length =
        Integer.toUnsignedLong(littleEndian(webp.take(CHUNK_HEADER)).getInt(Integer.BYTES));
    webp.take(Integer.BYTES);
    Map<String, ByteBuffer> chunks = new HashMap<>();
    split(littleEndian(webp.take(Math.max(0, length - Integer.BYTES))), chunks, notices);
    ByteBuffer frame = chunks.get("ANMF");
    if (frame != null) {
      require(frame.limit() >= FRAME_HEADER);
      split(frame.position(FRAME_HEADER), chunks, notices);
    }
    return new Webp(chunks, length);
  }

  private static void split(
      ByteBuffer data, Map<String, ByteBuffer> chunks, Consumer<String> notices)
      throws IOException {
    while (data.remaining() >= CHUNK_HEADER) {
      byte[] name = new byte[Integer.BYTES];
      int size = data.get(name).getInt();
      require(size >= 0 && size <= data.remaining());
      String type = new String(name, StandardCharsets.ISO_8859_1);
      ByteBuffer chunk = data.slice(data.position(), size).order(ByteOrder.LITTLE_ENDIAN);
      if (Set.of("VP8X", "VP8 ", "VP8L", "ALPH", "ANMF", "ICCP", "EXIF").contains(type)
          && chunks.putIfAbsent(type, chunk) != null
          && type.equals("ANMF")) {
        notices.accept("only the first picture of an animated WebP is read");
      }
      data.position(Math.min(data.limit(), data.position() + size + size % 2));
    }
  }

  @Override
  public int orientation() {
    ByteBuffer chunk = chunks.get("EXIF");
    byte[] exif = chunk == null ? new byte[0] : bytesFrom(chunk, 0);
    // Some writers keep JPEG's prefix.
    return Exif.orientation(exif, exif.length > 6 && exif[0] == 'E' ? 6 : 0);
  }

  @Override
  public Frame decode(Consumer<String> notices) throws IOException {
    BufferedImage picture = picture(notices);
    ByteBuffer frame = chunks.get("ANMF");
    ByteBuffer header = chunks.get("VP8X");
    if (frame != null) {
      if (header == null || header.limit() < EXTENDED_HEADER) {
        throw damaged();
      }
      AnimationCanvas canvas = new AnimationCanvas(uint24(header, 4) + 1, uint24(header, 7) + 1);
      picture = canvas.with(picture, 2 * uint24(frame, 0), 2 * uint24(frame, 3), "WebP", length);
    }
    ByteBuffer profile = chunks.get("ICCP");
    return GuardedImageReader.toFrame(
        picture, profile == null ? null : IccProfile.of(bytesFrom(profile, 0), notices), notices);
  }

  private BufferedImage picture(Consumer<String> notices) throws IOException {
    ByteBuffer lossless = chunks.get("VP8L");
    if (lossless != null) {
      return lossless(bytesFrom(lossless, 0), notices);
    }
    ByteBuffer lossy = chunks.get("VP8 ");
    if (lossy == null) {
      throw damaged();
    }
    // The decoder upsamples chroma by nearest neighbour, and outputs each block before the
    // deblocking filter has finished with it.
    notices.accept(
        "a lossy WebP is decoded with less smoothing than in a browser; edges may differ");
    BufferedImage colors = decode("VP8 ", bytesFrom(lossy, 0), 0, notices);
    ByteBuffer alpha = chunks.get("ALPH");
    return alpha == null ? colors : withAlpha(colors, alpha, notices);
  }

  /** Forces the stream's alpha hint on, because the decoder is only correct with four channels. */
  private static BufferedImage lossless(byte[] stream, Consumer<String> notices)
      throws IOException {
    require(stream.length > Integer.BYTES);
    boolean opaque = (stream[Integer.BYTES] & HAS_ALPHA) == 0;
    stream[Integer.BYTES] |= HAS_ALPHA;
    int sizeBits = littleEndian(stream).getInt(1);
    long width = (sizeBits & SIDE_MASK) + 1L;
    long height = (sizeBits >> SIDE_BITS & SIDE_MASK) + 1L;
    GuardedImageReader.checkStatedSize("WebP", stream.length, width, height, Integer.SIZE);
    // The decoder limits the compression ratio, and would refuse a flat picture without padding.
    int padding = (int) (width * height * Integer.BYTES / GuardedImageReader.MAX_COMPRESSION_RATIO);
    BufferedImage image = decode("VP8L", stream, padding, notices);
    return opaque ? copyColors(image, BufferedImage.TYPE_3BYTE_BGR) : image;
  }

  private static BufferedImage copyColors(BufferedImage image, int type) {
    BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), type);
    colorBands(copy).setRect(colorBands(image));
    return copy;
  }

  private static WritableRaster colorBands(BufferedImage image) {
    return image
        .getRaster()
        .createWritableChild(0, 0, image.getWidth(), image.getHeight(), 0, 0, new int[] {0, 1, 2});
  }

  private static BufferedImage withAlpha(
      BufferedImage colors, ByteBuffer chunk, Consumer<String> notices) throws IOException {
    int width = colors.getWidth();
    int height = colors.getHeight();
    require(chunk.limit() > 0 && (chunk.get(0) & ALPHA_METHOD_MASK) <= ALPHA_LOSSLESS);
    byte[] data = bytesFrom(chunk, 1);
    Raster coded = null;
    if ((chunk.get(0) & ALPHA_METHOD_MASK) == ALPHA_UNCOMPRESSED) {
      require(data.length >= width * height);
    } else {
      // Compressed alpha is the green channel of a lossless stream that has no header.
      ByteBuffer stream = littleEndian(new byte[1 + Integer.BYTES + data.length]);
      stream.put((byte) LOSSLESS_SIGNATURE).putInt((width - 1) | (height - 1) << SIDE_BITS);
      coded = lossless(bytesFrom(stream.put(data), 0), notices).getRaster();
    }
    BufferedImage image = copyColors(colors, BufferedImage.TYPE_4BYTE_ABGR);
    int filter = (chunk.get(0) & ALPHA_FILTER_MASK) >> 2;
    int[] above = new int[width];
    for (int y = 0; y < height; y++) {
      int[] row = new int[width];
      for (int x = 0; x < width; x++) {
        int residue = coded == null ? data[y * width + x] : coded.getSample(x, y, 1);
        row[x] = (residue + predicted(filter, row, above, x, y)) & 0xFF;
      }
      image.getRaster().setSamples(0, y, width, 1, 3, row);
      above = row;
    }
    return image;
  }

  /**
   * Returns the alpha that a filter predicts. Filters 0 to 3 are none, horizontal, vertical and
   * gradient.
   */
  private static int predicted(int filter, int[] row, int[] above, int x, int y) {
    if (filter == 0) {
      return 0;
    }
    if (x == 0 || (filter == 2 && y > 0)) {
      return above[x];
    }
    return filter == 1 || y == 0
        ? row[x - 1]
        : Math.clamp((long) row[x - 1] + above[x] - above[x - 1], 0, 255);
  }

  private static BufferedImage decode(
      String type, byte[] stream, int padding, Consumer<String> notices) throws IOException {
    byte[] form = ("WEBP" + type).getBytes(StandardCharsets.ISO_8859_1);
    // The decoder reads ahead of the bits that it needs.
    int size = form.length + Integer.BYTES + stream.length + Long.BYTES + padding;
    byte[] bytes = new byte[CHUNK_HEADER + size];
    ByteBuffer file = littleEndian(bytes);
    file.put("RIFF".getBytes(StandardCharsets.ISO_8859_1)).putInt(size);
    file.put(form).putInt(stream.length).put(stream);
    return GuardedImageReader.decode("WebP", bytes, notices);
  }

  private static int uint24(ByteBuffer data, int at) {
    return data.getChar(at) | (data.get(at + 2) & 0xFF) << Short.SIZE;
  }

  private static byte[] bytesFrom(ByteBuffer chunk, int start) {
    byte[] bytes = new byte[chunk.limit() - start];
    chunk.get(start, bytes);
    return bytes;
  }

  private static void require(boolean whole) throws IOException {
    if (!whole) {
      throw damaged();
    }
  }

  private static IOException damaged() {
    return new IOException("the WebP is damaged: a chunk is missing or cut off");
  }
}
