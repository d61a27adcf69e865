package dev.softvsp.io.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import dev.softvsp.frame.Frame;
import dev.softvsp.io.icc.IccProfile;
import dev.softvsp.io.java2d.FrameAssembler;
import dev.softvsp.io.stream.FileLimits;
import dev.softvsp.io.stream.SampleDepth;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import java.util.function.Consumer;
import javax.imageio.stream.ImageInputStream;

/**
 * Reads a grey or RGB page of a TIFF, of any depth, sign and arrangement. ImageIO is used only to
 * decompress, as it refuses odd depths and misreads signed and inverted samples.
 */
final class TiffSamples {
  private static final int WHITE_IS_ZERO = 0;
  private static final int RGB = 2;
  private static final int PLANAR = 2;
  private static final int LOWEST_BIT_FIRST = 2;
  private static final int ENTRY_BYTES = 12;
  private static final int ASSOCIATED_ALPHA = 1;
  private static final int STRAIGHT_ALPHA = 2;
  private static final long UNCOMPRESSED = 1;
  private static final long PACK_BITS = 32773;

  /** LZW, and deflate under its two numbers. */
  private static final Set<Long> PREDICTED = Set.of(5L, 8L, 32946L);

  /** Half an 8-bit step. Clipping by less gets no notice, as rounding loses that anyway. */
  private static final double SLACK = 0.5 / 255;

  private final ImageInputStream file;
  private final TiffTags tags;
  private final Consumer<String> notices;
  private final int width;
  private final int height;
  private final int samples;
  private final int colors;
  private final int planes;
  private final int tileWidth;
  private final int tileHeight;
  private final TiffCoding coding;
  private final long[] offsets;
  private final long[] lengths;

  /**
   * Returns whether this class should read a page. Plain 8-bit pages are left to ImageIO, which is
   * faster.
   */
  static boolean reads(TiffTags tags) {
    long photometric = tags.number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, RGB + 1);
    long compression = tags.number(TIFF.TAG_COMPRESSION, UNCOMPRESSED);
    long bits = tags.number(TIFF.TAG_BITS_PER_SAMPLE, 1);
    long samples = tags.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    boolean common =
        bits == Byte.SIZE
            && photometric != WHITE_IS_ZERO
            && samples == (photometric == RGB ? 3 : 1)
            && tags.number(TIFF.TAG_SAMPLE_FORMAT, TiffCoding.UNSIGNED) == TiffCoding.UNSIGNED
            && tags.directory().getEntryById(TIFF.TAG_ICC_PROFILE) == null;
    return !common
        && photometric <= RGB
        && (compression == UNCOMPRESSED
            || compression == PACK_BITS
            || PREDICTED.contains(compression))
        && tags.isUniform(TIFF.TAG_BITS_PER_SAMPLE)
        && tags.isUniform(TIFF.TAG_SAMPLE_FORMAT);
  }

  TiffSamples(ImageInputStream file, ByteOrder order, TiffTags tags, Consumer<String> notices)
      throws IOException {
    this.file = file;
    this.tags = tags;
    this.notices = notices;
    width = number(TIFF.TAG_IMAGE_WIDTH, 0);
    height = number(TIFF.TAG_IMAGE_HEIGHT, 0);
    samples = number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    colors = number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 0) == RGB ? 3 : 1;
    if (samples < colors) {
      throw damaged();
    }
    planes = number(TIFF.TAG_PLANAR_CONFIGURATION, 1) == PLANAR ? samples : 1;
    boolean predicted = PREDICTED.contains(tags.number(TIFF.TAG_COMPRESSION, UNCOMPRESSED));
    coding =
        new TiffCoding(
            number(TIFF.TAG_BITS_PER_SAMPLE, 1),
            number(TIFF.TAG_SAMPLE_FORMAT, TiffCoding.UNSIGNED),
            predicted ? number(TIFF.TAG_PREDICTOR, 1) : 1,
            samples / planes,
            order);
    coding.check();
    int stripRows = number(TIFF.TAG_ROWS_PER_STRIP, 0);
    tileWidth = number(TIFF.TAG_TILE_WIDTH, width);
    tileHeight =
        number(TIFF.TAG_TILE_HEIGTH, stripRows == 0 ? height : Math.min(stripRows, height));
    long pixelBits = (long) samples * coding.bits();
    GuardedImageReader.checkStatedSize("TIFF", file.length(), width, height, pixelBits);
    GuardedImageReader.checkStatedSize("TIFF", file.length(), tileWidth, tileHeight, pixelBits);
    GuardedImageReader.checkStatedSize("TIFF", file.length(), width, tileHeight, pixelBits);
    boolean tiled = tags.numbers(TIFF.TAG_TILE_OFFSETS).length > 0;
    offsets = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    lengths = tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
  }

  private int number(int tag, int otherwise) {
    return Math.clamp(tags.number(tag, otherwise), 0, Integer.MAX_VALUE);
  }

  Frame read() throws IOException {
    int extra = samples > colors ? number(TIFF.TAG_EXTRA_SAMPLES, STRAIGHT_ALPHA) : 0;
    boolean alpha = extra == ASSOCIATED_ALPHA || extra == STRAIGHT_ALPHA;
    int across = Math.ceilDiv(width, tileWidth);
    int down = Math.ceilDiv(height, tileHeight);
    if (offsets.length < (long) planes * across * down) {
      throw damaged();
    }
    IccProfile profile = FrameAssembler.suited(tags.profile(notices), colors == 1, notices);
    var rows =
        new FrameAssembler(width, height, colors == 1, alpha, extra == ASSOCIATED_ALPHA, profile);
    double[] row = new double[width * (alpha ? colors + 1 : colors)];
    long[] stored = new long[tileWidth * coding.samples()];
    byte[][] tiles = new byte[planes * across][];
    for (int y = 0; y < height; y++) {
      for (int i = 0; i < tiles.length; i++) {
        if (y % tileHeight == 0) {
          int index = (i / across * down + y / tileHeight) * across + i % across;
          tiles[i] = tile(index, Math.min(tileHeight, height - y));
        }
        coding.unpack(tiles[i], (int) (y % tileHeight * coding.rowBytes(tileWidth)), stored);
        place(stored, i / across, i % across * tileWidth, row);
      }
      rows.add(row);
    }
    if (coding.bits() > Byte.SIZE) {
      notices.accept(SampleDepth.notice(coding.bits()));
    }
    return rows.frame();
  }

  private void place(long[] stored, int plane, int left, double[] row) {
    int bands = row.length / width;
    int columns = Math.min(tileWidth, width - left);
    boolean clipped = false;
    for (int band = plane; band < Math.min(bands, plane + coding.samples()); band++) {
      boolean inverted =
          band == 0 && number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 0) == WHITE_IS_ZERO;
      for (int x = 0; x < columns; x++) {
        double level = coding.level(stored[x * coding.samples() + band - plane]);
        clipped |= level < -SLACK || level > 1 + SLACK;
        level = level > 0 ? Math.min(level, 1) : 0;
        row[(left + x) * bands + band] = inverted ? 1 - level : level;
      }
    }
    if (clipped) {
      notices.accept("samples below zero, or floating-point ones above 1, are clipped");
    }
  }

  /** Returns the first rows of a strip or tile. */
  private byte[] tile(int index, int rows) throws IOException {
    long rowBytes = coding.rowBytes(tileWidth);
    int bytes = FileLimits.frameBytes(rowBytes * rows);
    long compression = tags.number(TIFF.TAG_COMPRESSION, UNCOMPRESSED);
    long left = file.length() - offsets[index];
    long stated = index < lengths.length && lengths[index] > 0 ? lengths[index] : left;
    long length = compression == UNCOMPRESSED ? bytes : stated;
    if (offsets[index] < 0 || length < 0 || length > Math.min(left, FileLimits.ENCODED_BYTES)) {
      throw damaged();
    }
    byte[] data = new byte[(int) length];
    file.seek(offsets[index]);
    file.readFully(data);
    if (number(TIFF.TAG_FILL_ORDER, 1) == LOWEST_BIT_FIRST) {
      for (int i = 0; i < data.length; i++) {
        data[i] = (byte) (Integer.reverse(data[i]) >>> 24);
      }
    }
    return compression == UNCOMPRESSED
        ? data
        : GuardedImageReader.decompress(asGreyTiff(data, (int) compression, (int) rowBytes, rows));
  }

  /** Wraps compressed data as an 8-bit grey TIFF, whose pixels are then the decompressed bytes. */
  private static byte[] asGreyTiff(byte[] data, int compression, int rowBytes, int rows) {
    int header = 8;
    int[][] entries = {
      {TIFF.TAG_IMAGE_WIDTH, rowBytes},
      {TIFF.TAG_IMAGE_HEIGHT, rows},
      {TIFF.TAG_BITS_PER_SAMPLE, Byte.SIZE},
      {TIFF.TAG_COMPRESSION, compression},
      {TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1},
      {TIFF.TAG_STRIP_OFFSETS, header},
      {TIFF.TAG_STRIP_BYTE_COUNTS, data.length}
    };
    int directory = Short.BYTES + ENTRY_BYTES * entries.length + Integer.BYTES;
    ByteBuffer tiff = ByteBuffer.allocate(header + data.length + directory);
    tiff.putShort(TIFF.BYTE_ORDER_MARK_BIG_ENDIAN).putShort((short) TIFF.TIFF_MAGIC);
    tiff.putInt(header + data.length).put(data).putShort((short) entries.length);
    for (int[] entry : entries) {
      tiff.putShort((short) entry[0]).putShort(TIFF.TYPE_LONG).putInt(1).putInt(entry[1]);
    }
    return tiff.array();
  }

  static IOException damaged() {
    return new IOException("cannot decode the TIFF: it is damaged or cut off");
  }
}
