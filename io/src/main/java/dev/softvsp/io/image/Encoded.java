package dev.softvsp.io.image;

import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.Faults;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/**
 * One whole PNG or JPEG, cut out of its input. ImageIO neither says where an image ends, which a
 * pipe of them needs, nor always notices that one is cut off.
 *
 * @param orientation EXIF's, 1 to 8
 * @param last whether any image that follows is a part of this one, such as a gain map
 * @param clearGrey the 8-bit level that is transparent in a PNG of narrower grey, or {@link #NONE}
 */
record Encoded(byte[] bytes, int orientation, boolean last, int clearGrey) {
  static final int NONE = -1;

  private static final int DEPTH_AT = 24;
  private static final int COLOR_TYPE_AT = 25;
  private static final int END_OF_IMAGE = 0xD9;
  private static final int APP1 = 0xE1;
  private static final int APP2 = 0xE2;
  private static final String EXIF = "Exif\0\0";

  static Encoded readPng(ByteInput input, Consumer<String> notices) throws IOException {
    Copier png = new Copier(input, "PNG");
    png.take(Long.BYTES);
    int orientation = 1;
    int key = NONE;
    String type;
    do {
      long length = Integer.toUnsignedLong(ByteBuffer.wrap(png.take(Integer.BYTES)).getInt());
      byte[] name = png.take(Integer.BYTES);
      byte[] data = png.take(length);
      type = new String(name, StandardCharsets.ISO_8859_1);
      CRC32 crc = new CRC32();
      crc.update(name);
      crc.update(data);
      boolean intact = ByteBuffer.wrap(png.take(Integer.BYTES)).getInt() == (int) crc.getValue();
      if (!intact && Character.isUpperCase(type.charAt(0))) {
        throw new IOException("the PNG is damaged: " + Faults.quote(type) + " fails its checksum");
      }
      if (type.equals("eXIf")) {
        orientation = Exif.orientation(data, 0);
      } else if (type.equals("tRNS") && data.length == Short.BYTES) {
        key = data[1] & 0xFF;
      } else if (type.equals("acTL")) {
        notices.accept("only the still picture of an animated PNG is read");
      }
    } while (!type.equals("IEND"));
    byte[] bytes = png.bytes();
    return new Encoded(bytes, orientation, false, key == NONE ? NONE : narrowGrey(bytes, key));
  }

  private static int narrowGrey(byte[] png, int key) {
    int depth = png[DEPTH_AT];
    boolean narrow = png[COLOR_TYPE_AT] == 0 && depth >= 1 && depth < Byte.SIZE;
    return narrow ? key * 255 / ((1 << depth) - 1) : NONE;
  }

  static Encoded readJpeg(ByteInput input) throws IOException {
    Copier jpeg = new Copier(input, "JPEG");
    int orientation = NONE;
    boolean hasAttachments = false;
    for (int marker = nextMarker(jpeg); marker != END_OF_IMAGE; marker = nextMarker(jpeg)) {
      int length = ByteBuffer.wrap(jpeg.take(Short.BYTES)).getChar() - Short.BYTES;
      byte[] data = jpeg.take(Math.max(0, length));
      if (orientation == NONE && marker == APP1 && startsWith(data, EXIF)) {
        orientation = Exif.orientation(data, EXIF.length());
      }
      hasAttachments |= marker == APP2 && startsWith(data, "MPF\0");
    }
    return new Encoded(jpeg.bytes(), Math.max(1, orientation), hasAttachments, NONE);
  }

  /** Passes over coded data, and the markers that have no length: restarts and the first. */
  private static int nextMarker(Copier jpeg) throws IOException {
    int previous = 0;
    while (true) {
      int next = jpeg.take();
      if (previous == 0xFF && next >= 0xC0 && next != 0xFF && (next < 0xD0 || next > 0xD8)) {
        return next;
      }
      previous = next;
    }
  }

  private static boolean startsWith(byte[] data, String prefix) {
    return data.length >= prefix.length()
        && prefix.equals(new String(data, 0, prefix.length(), StandardCharsets.ISO_8859_1));
  }
}
