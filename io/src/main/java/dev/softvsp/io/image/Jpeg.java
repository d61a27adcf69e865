package dev.softvsp.io.image;

import dev.softvsp.frame.Frame;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.icc.IccProfile;
import dev.softvsp.io.java2d.RasterCopy;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * One whole JPEG.
 *
 * @param profile the embedded colour profile; empty if there is none
 */
record Jpeg(byte[] bytes, int orientation, boolean last, byte[] profile) implements EncodedImage {
  private static final int MARKER_PREFIX = 0xFF;
  private static final int FIRST_MARKER = 0xC0;
  private static final int FIRST_RESTART = 0xD0;
  private static final int START_OF_IMAGE = 0xD8;
  private static final int END_OF_IMAGE = 0xD9;
  private static final int APP1 = 0xE1;
  private static final int APP2 = 0xE2;
  private static final String EXIF = "Exif\0\0";
  private static final String PROFILE = "ICC_PROFILE\0";

  /** Each chunk of a profile starts with two bytes: its number and the count of chunks. */
  private static final int PROFILE_AT = PROFILE.length() + 2;

  static Jpeg read(ByteInput input) throws IOException {
    CopyingInput jpeg = new CopyingInput(input, "JPEG");
    int orientation = 0;
    ByteArrayOutputStream profile = new ByteArrayOutputStream();
    boolean hasAttachments = false;
    for (int marker = nextMarker(jpeg); marker != END_OF_IMAGE; marker = nextMarker(jpeg)) {
      int length = ByteBuffer.wrap(jpeg.take(Short.BYTES)).getChar() - Short.BYTES;
      byte[] data = jpeg.take(Math.max(0, length));
      if (orientation == 0 && marker == APP1 && startsWith(data, EXIF)) {
        orientation = Exif.orientation(data, EXIF.length());
      }
      if (marker == APP2 && data.length > PROFILE_AT && startsWith(data, PROFILE)) {
        profile.write(data, PROFILE_AT, data.length - PROFILE_AT);
      }
      hasAttachments |= marker == APP2 && startsWith(data, "MPF\0");
    }
    return new Jpeg(jpeg.bytes(), Math.max(1, orientation), hasAttachments, profile.toByteArray());
  }

  /** Skips entropy-coded data, and the markers that have no length: RST0 to RST7 and SOI. */
  private static int nextMarker(CopyingInput jpeg) throws IOException {
    int previous = 0;
    while (true) {
      int next = jpeg.take();
      if (previous == MARKER_PREFIX
          && next >= FIRST_MARKER
          && next != MARKER_PREFIX
          && (next < FIRST_RESTART || next > START_OF_IMAGE)) {
        return next;
      }
      previous = next;
    }
  }

  private static boolean startsWith(byte[] data, String prefix) {
    return data.length >= prefix.length()
        && prefix.equals(new String(data, 0, prefix.length(), StandardCharsets.ISO_8859_1));
  }

  @Override
  public Frame decode(Consumer<String> notices) throws IOException {

    BufferedImage image = GuardedImageReader.decode("JPEG", bytes, notices);
    // ImageIO applies a profile itself, unless the picture is grey.
    boolean apply = profile.length > 0 && RasterCopy.isGrey(image.getColorModel());
    return GuardedImageReader.toFrame(
        image, apply ? IccProfile.of(profile, notices) : null, notices);
  }
}
