package dev.softvsp.io.image;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.icc.IccProfile;
import dev.softvsp.io.java2d.SampleImages;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * One whole PNG.
 *
 * @param chunks the first chunk of each type that affects colour, alpha or orientation
 */
record Png(byte[] bytes, Map<String, byte[]> chunks) implements EncodedImage {
  private static final int DEPTH_AT = 24;
  private static final int COLOR_TYPE_AT = 25;
  private static final Set<String> KEPT =
      Set.of("eXIf", "tRNS", "iCCP", "sRGB", "gAMA", "cHRM", "cICP");

  /** In hundred-thousandths: the gamma, and x and y of white, red, green and blue. */
  private static final int[] SRGB_GAMMA = {45455};

  private static final int[] SRGB_CHROMATICITIES = {
    31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000
  };
  private static final int TOLERANCE = 1000;

  /** H.273's numbers for BT.709's primaries, sRGB's curve, RGB and full range. */
  private static final byte[] SRGB_CODE_POINTS = {1, 13, 0, 1};

  static Png read(ByteInput input, Consumer<String> notices) throws IOException {
    CopyingInput png = new CopyingInput(input, "PNG");
    png.take(Long.BYTES);
    Map<String, byte[]> chunks = new HashMap<>();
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
        throw new IOException(
            "the PNG is damaged: " + ErrorMessages.quote(type) + " fails its checksum");
      }
      if (KEPT.contains(type)) {
        chunks.putIfAbsent(type, data);
      } else if (type.equals("acTL")) {
        notices.accept("only the still picture of an animated PNG is read");
      }
    } while (!type.equals("IEND"));
    return new Png(png.bytes(), chunks);
  }

  @Override
  public int orientation() {
    byte[] exif = chunks.get("eXIf");
    return exif == null ? 1 : Exif.orientation(exif, 0);
  }

  @Override
  public Frame decode(Consumer<String> notices) throws IOException {
    BufferedImage image = GuardedImageReader.decode("PNG", bytes, notices);

    fixLowDepthGreyAlpha(image.getRaster());
    return GuardedImageReader.toFrame(image, profile(notices), notices);
  }

  @Override
  public Frame decodeSamples(Mosaic mosaic, Consumer<String> notices) throws IOException {
    return SampleImages.toFrame(GuardedImageReader.decode("PNG", bytes, notices), mosaic);
  }

  /**
   * Recomputes alpha for grey of 1, 2 or 4 bits. The JDK scales the samples to 8 bits, but not the
   * tRNS key that it compares them with.
   */
  private void fixLowDepthGreyAlpha(WritableRaster raster) {
    byte[] key = chunks.get("tRNS");
    int depth = bytes[DEPTH_AT];
    boolean narrow = bytes[COLOR_TYPE_AT] == 0 && depth < Byte.SIZE && raster.getNumBands() == 2;
    if (!narrow || key == null || key.length != Short.BYTES) {
      return;
    }
    int clear = (key[1] & 0xFF) * 255 / ((1 << depth) - 1);
    for (int y = 0; y < raster.getHeight(); y++) {
      for (int x = 0; x < raster.getWidth(); x++) {
        raster.setSample(x, y, 1, raster.getSample(x, y, 0) == clear ? 0 : 255);
      }
    }
  }

  private @Nullable IccProfile profile(Consumer<String> notices) {
    byte[] codePoints = chunks.get("cICP");
    byte[] embedded = chunks.get("iCCP");
    if (Arrays.equals(codePoints, SRGB_CODE_POINTS)) {
      return null;
    }
    if (embedded != null) {
      return IccProfile.of(inflated(embedded), notices);
    }
    if (codePoints != null) {
      notices.accept(IccProfile.notApplied("the PNG's cICP names another colour space"));
    } else if (!chunks.containsKey("sRGB")
        && (differs("gAMA", SRGB_GAMMA) || differs("cHRM", SRGB_CHROMATICITIES))) {
      notices.accept(IccProfile.notApplied("the PNG's gAMA or cHRM names another colour space"));
    }
    return null;
  }

  private boolean differs(String type, int[] usual) {
    byte[] data = chunks.get(type);
    if (data == null || data.length != usual.length * Integer.BYTES) {
      return false;
    }
    ByteBuffer values = ByteBuffer.wrap(data);
    for (long expected : usual) {
      if (Math.abs(values.getInt() - expected) > TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the profile in an iCCP chunk, after its name and compression method; empty if damaged.
   */
  private static byte[] inflated(byte[] chunk) {
    int start = new String(chunk, StandardCharsets.ISO_8859_1).indexOf(0) + 2;
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length))) {
      return in.readNBytes(IccProfile.MAX_BYTES);
    } catch (IOException _) {
      return new byte[0];
    }
  }
}
