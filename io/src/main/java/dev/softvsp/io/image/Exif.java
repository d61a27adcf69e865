package dev.softvsp.io.image;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntUnaryOperator;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Finds orientations in TIFF structures, which is what EXIF data is. */
final class Exif {
  private static final int DNG_VERSION = 50706;

  private Exif() {}

  /** Returns the main picture's orientation from EXIF data that starts at an offset. */
  static int orientation(byte[] data, int offset) {
    InputStream bytes = new ByteArrayInputStream(data, offset, data.length - offset);
    return orientations(new MemoryCacheImageInputStream(bytes)).applyAsInt(0);
  }

  /** Returns each page's orientation. It is 1, upright, where none can be read. */
  static IntUnaryOperator orientations(ImageInputStream tiff) {
    try {
      CompoundDirectory pages = (CompoundDirectory) new TIFFReader().read(tiff);
      return page -> page < pages.directoryCount() ? orientation(pages.getDirectory(page)) : 1;
    } catch (IOException | RuntimeException _) {
      // Cameras and editors write much broken EXIF, and the picture is still good.
      return _ -> 1;
    }
  }

  /** Returns whether a TIFF is a Digital Negative. */
  static boolean isDng(ImageInputStream tiff) {
    try {
      return new TIFFReader().read(tiff).getEntryById(DNG_VERSION) != null;
    } catch (IOException | RuntimeException _) {
      // The image reader words the damage.
      return false;
    }
  }

  private static int orientation(Directory page) {
    Entry entry = page.getEntryById(TIFF.TAG_ORIENTATION);
    int value = entry != null && entry.getValue() instanceof Number number ? number.intValue() : 1;
    return value >= 1 && value <= 8 ? value : 1;
  }
}
