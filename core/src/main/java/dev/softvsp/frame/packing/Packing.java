package dev.softvsp.frame.packing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One plane's repeating group of fields.
 *
 * @param fields in order of address, or from the top bit of a word
 * @param littleEndian whether the word's low byte comes first
 */
public record Packing(List<Field> fields, boolean littleEndian) {
  private static final Map<String, List<Packing>> PARSED = new ConcurrentHashMap<>();

  /** A run of bits of one channel. */
  public record Field(PixelChannel channel, int bits) {}

  /** Reads the notation of {@code PixelFormat.memoryLayout()}, giving one entry for each plane. */
  public static List<Packing> of(String layout) {
    List<Packing> planes = PARSED.get(layout);
    if (planes == null) {
      planes = parse(layout);
      PARSED.put(layout, planes);
    }
    return planes;
  }

  private static List<Packing> parse(String layout) {
    List<Packing> planes = new ArrayList<>();
    for (String plane : layout.split("\\|", -1)) {
      List<Field> fields = new ArrayList<>();
      for (String word : plane.strip().split(" ", -1)) {
        if (!word.equals("LE")) {
          fields.add(field(word));
        }
      }
      planes.add(new Packing(List.copyOf(fields), plane.endsWith("LE")));
    }
    return List.copyOf(planes);
  }

  private static Field field(String word) {
    int digits = word.length();
    while (Character.isDigit(word.charAt(digits - 1))) {
      digits--;
    }
    int bits = digits == word.length() ? Byte.SIZE : Integer.parseInt(word.substring(digits));
    return new Field(PixelChannel.named(word.substring(0, digits)), bits);
  }

  /** The size of the group in bytes. */
  public int bytes() {
    int bits = 0;
    for (Field field : fields) {
      bits += field.bits();
    }
    return bits / Byte.SIZE;
  }

  /** The number of bits that a channel has in the group. */
  public int bits(PixelChannel channel) {
    int bits = 0;
    for (Field field : fields) {
      bits += field.channel() == channel ? field.bits() : 0;
    }
    return bits;
  }

  public boolean has(PixelChannel channel) {
    return bits(channel) > 0;
  }

  /** Whether every field is one whole byte. */
  public boolean bytewise() {
    for (Field field : fields) {
      if (field.bits() != Byte.SIZE) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the bit numbers of a channel, most significant first, in the group read as one word.
   */
  public int[] positions(PixelChannel channel) {
    int[] positions = new int[bits(channel)];
    int found = 0;
    int position = bytes() * Byte.SIZE;
    for (Field field : fields) {
      for (int bit = 0; bit < field.bits(); bit++) {
        position--;
        if (field.channel() == channel) {
          positions[found++] = position;
        }
      }
    }
    return positions;
  }
}
