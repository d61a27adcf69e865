package dev.softvsp.io.image;

import static dev.softvsp.io.image.CopyingInput.littleEndian;

import dev.softvsp.frame.Frame;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.icc.IccProfile;
import dev.softvsp.io.stream.FileLimits;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One whole BMP. */
record Bmp(byte[] bytes) implements EncodedImage {
  private static final int FILE_HEADER = 14;
  private static final int LENGTH_AT = 2;
  private static final int COMPRESSION_AT = 30;
  private static final int ALPHA_AT = 66;
  private static final int COLOR_SPACE_AT = 70;
  private static final int PROFILE_AT = 126;
  private static final int V3 = 40;
  private static final int WITH_ALPHA = 56;
  private static final int V4 = 108;
  private static final int V5 = 124;
  private static final Set<Integer> HEADER_SIZES = Set.of(12, 16, V3, 52, WITH_ALPHA, 64, V4, V5);

  /** The last compression type that is read. Higher ones wrap a JPEG or a PNG, for printers. */
  private static final int BIT_FIELDS = 3;

  private static final int HIGH_BYTE = 0xFF000000;
  private static final int SRGB = 0x73524742;
  private static final int EMBEDDED = 0x4D424544;
  private static final int LINKED = 0x4C494E4B;

  /** Two letters are a weak signature, so the header's size must be a known one too. */
  static boolean isNext(ByteInput input) throws IOException {
    String start = input.peek(FILE_HEADER + Integer.BYTES);
    return start.startsWith("BM")
        && start.startsWith("\0\0\0", FILE_HEADER + 1)
        && HEADER_SIZES.contains((int) start.charAt(FILE_HEADER));
  }

  /** The stated length is often wrong, so it is trusted only where another BMP follows. */
  static Bmp read(ByteInput input) throws IOException {
    CopyingInput bmp = new CopyingInput(input, "BMP");
    int length = littleEndian(bmp.take(FILE_HEADER)).getInt(LENGTH_AT);
    bmp.take(littleEndian(bmp.take(Integer.BYTES)).getInt() - Integer.BYTES);
    bmp.takeUpTo(length);
    if (!isNext(input)) {
      bmp.takeUpTo(FileLimits.ENCODED_BYTES);
    }
    return new Bmp(bmp.bytes());
  }

  @Override
  public Frame decode(Consumer<String> notices) throws IOException {
    ByteBuffer file = littleEndian(bytes);
    int header = file.getInt(FILE_HEADER);
    int coding = header >= V3 ? file.getInt(COMPRESSION_AT) : 0;
    if (Integer.compareUnsigned(coding, BIT_FIELDS) > 0) {
      throw new IOException("a BMP of compression " + coding + " cannot be read");
    }
    IccProfile profile = null;
    if (header >= V4) {
      profile = header == V5 ? profile(file, notices) : null;
      // Marks the file as sRGB. ImageIO would refuse a calibrated one, and would open the path of a
      // linked profile.
      file.putInt(COLOR_SPACE_AT, SRGB);
    }
    BufferedImage image = GuardedImageReader.decode("BMP", bytes, notices);
    int alpha = coding != BIT_FIELDS ? HIGH_BYTE : header >= WITH_ALPHA ? file.getInt(ALPHA_AT) : 0;
    return GuardedImageReader.toFrame(withAlpha(image, alpha), profile, notices);
  }

  /**
   * Restores the alpha that ImageIO drops. As in browsers, alpha that is zero everywhere is only
   * padding.
   */
  private static BufferedImage withAlpha(BufferedImage image, int mask) throws IOException {
    if (!(image.getColorModel() instanceof DirectColorModel colors)) {
      return image;
    }
    DataBuffer words = image.getRaster().getDataBuffer();
    boolean used =
        IntStream.range(0, words.getSize()).anyMatch(i -> (words.getElem(i) & mask) != 0);
    if (!used && !colors.hasAlpha()) {
      return image;
    }
    try {
      DirectColorModel model =
          new DirectColorModel(
              DataBuffer.getDataTypeSize(words.getDataType()),
              colors.getRedMask(),
              colors.getGreenMask(),
              colors.getBlueMask(),
              used ? mask : 0);
      int width = image.getWidth();
      WritableRaster raster =
          Raster.createPackedRaster(words, width, image.getHeight(), width, model.getMasks(), null);
      return new BufferedImage(model, raster, false, null);
    } catch (IllegalArgumentException e) {
      throw new IOException("the BMP is damaged: its bit masks make no sense", e);
    }
  }

  private @Nullable IccProfile profile(ByteBuffer file, Consumer<String> notices) {
    int space = file.getInt(COLOR_SPACE_AT);
    if (space == LINKED) {
      notices.accept(IccProfile.notApplied("the BMP's colour profile is in another file"));
    }
    if (space != EMBEDDED) {
      return null;
    }
    int start = Math.clamp((long) FILE_HEADER + file.getInt(PROFILE_AT), 0, bytes.length);
    long end = (long) start + file.getInt(PROFILE_AT + Integer.BYTES);
    return IccProfile.of(
        Arrays.copyOfRange(bytes, start, Math.clamp(end, start, bytes.length)), notices);
  }
}
