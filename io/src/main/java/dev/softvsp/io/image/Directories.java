package dev.softvsp.io.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;

/**
 * Looks up a few tags in the directories of a TIFF structure, which is also what EXIF data is. A
 * full reader allocates whatever each entry claims, and gives up at a maker's broken notes.
 */
final class Directories {
  static final int DNG_VERSION = 50706;

  private static final int BIG_TIFF = 43;
  private static final int MAX_ENTRIES = 65535;
  private static final Set<Integer> WANTED =
      Set.of(TIFF.TAG_ORIENTATION, TIFF.TAG_TILE_WIDTH, TIFF.TAG_TILE_HEIGTH, DNG_VERSION);

  private final ImageInputStream tiff;
  private final boolean big;
  private long next;

  /** Reads the header at the start of a stream. */
  Directories(ImageInputStream tiff) throws IOException {
    this.tiff = tiff;
    tiff.seek(0);
    boolean little = tiff.readUnsignedShort() == TIFF.BYTE_ORDER_MARK_LITTLE_ENDIAN;
    tiff.setByteOrder(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    big = tiff.readUnsignedShort() == BIG_TIFF;
    tiff.skipBytes(big ? Integer.BYTES : 0);
    next = readOffset();
  }

  /** Returns the wanted tags of the next directory, as far as they can be read. */
  Map<Integer, Long> next() {
    Map<Integer, Long> tags = new HashMap<>();
    long start = next;
    next = 0;
    try {
      if (start > 0 && start < tiff.length()) {
        tiff.seek(start);
        long entries = big ? tiff.readLong() : tiff.readUnsignedShort();
        for (int i = 0; i < Math.min(entries, MAX_ENTRIES); i++) {
          readEntry(tags);
        }
        next = readOffset();
      }
    } catch (IOException _) {
      // Cameras and editors write much broken EXIF, and the picture is still good.
    }
    return tags;
  }

  private void readEntry(Map<Integer, Long> tags) throws IOException {
    int tag = tiff.readUnsignedShort();
    int type = tiff.readUnsignedShort();
    readOffset(); // The count.
    long end = tiff.getStreamPosition() + (big ? Long.BYTES : Integer.BYTES);
    if (WANTED.contains(tag)) {
      tags.put(tag, type == TIFF.TYPE_SHORT ? tiff.readUnsignedShort() : tiff.readUnsignedInt());
    }
    tiff.seek(end);
  }

  private long readOffset() throws IOException {
    return big ? tiff.readLong() : tiff.readUnsignedInt();
  }
}
