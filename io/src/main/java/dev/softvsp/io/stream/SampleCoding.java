package dev.softvsp.io.stream;

import dev.softvsp.frame.PixelFormat;

/** How a file stores each 8-bit sample of a pixel format: as a byte, or with more bits. */
public record SampleCoding(Storage storage, int bits) {
  /** The pixel format's own bytes. */
  public static final SampleCoding PLAIN = new SampleCoding(Storage.BYTES, Byte.SIZE);

  /** Where a sample's bits lie. */
  public enum Storage {
    BYTES,
    /** In the low bits of a little-endian 16-bit word, as in yuv420p10le and Y4M. */
    LOW,
    /** In its top bits, as in P010. */
    TOP,
    LOW_BE,
    TOP_BE,
    /** Three colours and two bits of alpha in a little-endian 32-bit word, the first lowest. */
    PACKED;

    boolean isBigEndian() {
      return this == LOW_BE || this == TOP_BE;
    }

    boolean isAtTop() {
      return this == TOP || this == TOP_BE;
    }
  }

  /** Returns whether samples must be rounded to bytes. */
  public boolean isDeep() {
    return storage != Storage.BYTES;
  }

  /** Returns the bytes stored for each byte of the pixel format. */
  public int sizeFactor() {
    return storage == Storage.BYTES || storage == Storage.PACKED ? 1 : Short.BYTES;
  }

  /** Returns a format's layout in memory under this coding. */
  public String describe(PixelFormat format) {
    String layout = format.memoryLayout();
    if (!isDeep()) {
      return layout;
    }
    if (storage == Storage.PACKED) {
      StringBuilder fields = new StringBuilder("LE");
      for (String channel : layout.split(" ", -1)) {
        fields.insert(0, channel + ("AX".contains(channel) ? 2 : bits) + " ");
      }
      return fields.toString();
    }
    String place = bits == Short.SIZE ? "" : (storage.isAtTop() ? "top " : "low ") + bits + " of ";
    return layout + ", " + place + "16 bits" + (storage.isBigEndian() ? "" : " LE");
  }
}
