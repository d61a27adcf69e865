package dev.softvsp.io.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;

/**
 * Looks up a few tags in the directories of a TIFF structure, which is also what EXIF data is. A
 * general TIFF library would allocate whatever size each entry states, and fail on a broken
 * MakerNote.
 */
final class TiffDirectories {
  static final int DNG_VERSION = 50706;

  private static final int BIG_TIFF = 43;
  private static final int MAX_ENTRIES = 65535;
  private static final int ENTRY_BYTES = 12;
  private static final int MAX_DEPTH = 4;
  private static final Set<Integer> WANTED =
      Set.of(
          TIFF.TAG_ORIENTATION,
          TIFF.TAG_SAMPLES_PER_PIXEL,
          TIFF.TAG_TILE_WIDTH,
          TIFF.TAG_TILE_HEIGTH,
          DNG_VERSION);
  private static final Set<Integer> POINTERS =
      Set.of(TIFF.TAG_SUB_IFD, TIFF.TAG_EXIF_IFD, TIFF.TAG_GPS_IFD, TIFF.TAG_INTEROP_IFD);

  /** The bytes in a value of each type, by its number. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  /** Pages may share a value, such as a colour profile, so entries can claim more than the file. */
  private static final long SHARED_BYTES = 32 << 20;

  private final ImageInputStream tiff;
  private final long length;
  private final boolean big;
  private final long first;
  private final Set<Long> seen = new HashSet<>();
  private long budget;

  /** Reads the header at the start of a stream. */
  TiffDirectories(ImageInputStream tiff) throws IOException {
    this.tiff = tiff;
    length = tiff.length();
    budget = length + SHARED_BYTES;
    tiff.seek(0);
    boolean little = tiff.readUnsignedShort() == TIFF.BYTE_ORDER_MARK_LITTLE_ENDIAN;
    tiff.setByteOrder(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    big = tiff.readUnsignedShort() == BIG_TIFF;
    tiff.skipBytes(big ? Integer.BYTES : 0);
    first = readOffset();
  }

  /** Returns the wanted tags of the first directory, as far as they can be read. */
  Map<Integer, Long> firstPage() {
    Map<Integer, Long> tags = new HashMap<>();
    read(first, tags, 0);
    return tags;
  }

  /**
   * Returns the wanted tags of each page. Fails if the TIFF library would need far more memory than
   * the file's size to load all tags.
   */
  List<Map<Integer, Long>> pages() throws IOException {
    List<Map<Integer, Long>> pages = new ArrayList<>();
    for (long start = first; isNew(start); ) {
      pages.add(new HashMap<>());
      start = read(start, pages.getLast(), MAX_DEPTH);
    }
    if (budget < 0) {
      throw new IOException("the TIFF is damaged: its tags claim far more bytes than it has");
    }
    return pages;
  }

  private boolean isNew(long start) {
    return start > 0 && start < length && budget >= 0 && seen.add(start);
  }

  /** Returns where the next directory starts, or 0. */
  private long read(long start, Map<Integer, Long> tags, int depth) {
    try {
      tiff.seek(Math.clamp(start, 0, length));
      long entries = big ? tiff.readLong() : tiff.readUnsignedShort();
      for (int i = 0; i < Math.min(entries, MAX_ENTRIES); i++) {
        readEntry(tags, depth);
      }
      return readOffset();
    } catch (IOException _) {
      // Cameras and editors write much broken EXIF, and the picture is still good.
      return 0;
    }
  }

  private void readEntry(Map<Integer, Long> tags, int depth) throws IOException {
    int tag = tiff.readUnsignedShort();
    int type = tiff.readUnsignedShort();
    long count = Math.clamp(readOffset(), 0, length + 1);
    long bytes = count * (type < TYPE_BYTES.length ? TYPE_BYTES[type] : 0);
    // The TIFF library skips a value that is longer than the file.
    budget -= ENTRY_BYTES + (bytes <= length ? bytes : 0);
    long end = tiff.getStreamPosition() + (big ? Long.BYTES : Integer.BYTES);
    if (WANTED.contains(tag)) {
      tags.put(tag, type == TIFF.TYPE_SHORT ? tiff.readUnsignedShort() : tiff.readUnsignedInt());
    } else if (POINTERS.contains(tag) && depth > 0 && count == 1) {
      long start = readOffset();
      if (isNew(start)) {
        read(start, new HashMap<>(), depth - 1);
      }
    }
    tiff.seek(end);
  }

  private long readOffset() throws IOException {
    return big ? tiff.readLong() : tiff.readUnsignedInt();
  }
}
