package dev.softvsp.io.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.util.Map;

/** Finds a picture's orientation, 1 to 8. It is 1, upright, where none can be read. */
final class Exif {
  private Exif() {}

  /** Returns the main picture's orientation, from EXIF data that starts at an offset. */
  static int orientation(byte[] data, int offset) {
    try (var tiff = new ByteArrayImageInputStream(data, offset, data.length - offset)) {
      return orientation(new TiffDirectories(tiff).firstPage());
    } catch (IOException _) {
      return 1;
    }
  }

  static int orientation(Map<Integer, Long> tags) {
    long value = tags.getOrDefault(TIFF.TAG_ORIENTATION, 1L);
    return value >= 1 && value <= 8 ? (int) value : 1;
  }
}
