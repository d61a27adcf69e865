package dev.softvsp.io.image;

import dev.softvsp.frame.Frame;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.icc.IccProfile;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * One whole GIF, of which the first picture is read.
 *
 * @param pictureAt where that picture's descriptor starts
 * @param profile the embedded colour profile; empty if there is none
 */
record Gif(byte[] bytes, int pictureAt, byte[] profile) implements EncodedImage {
  private static final int SCREEN_AT = 6;
  private static final int HEADER_BYTES = 13;
  private static final int FLAGS_AT = 10;
  private static final int DESCRIPTOR_BYTES = 9;
  private static final int HAS_PALETTE = 0x80;
  private static final int INTERLACED = 0x40;
  private static final int PALETTE_SIZE_MASK = 0x07;
  private static final int EXTENSION = '!';
  private static final int PICTURE = ',';
  private static final int TRAILER = ';';
  private static final String PROFILE = "ICCRGBG1012";

  static Gif read(ByteInput input, Consumer<String> notices) throws IOException {
    CopyingInput gif = new CopyingInput(input, "GIF");
    takePalette(gif, gif.take(HEADER_BYTES)[FLAGS_AT]);
    int pictureAt = 0;
    byte[] profile = {};
    // Some writers leave out the trailer.
    while (pictureAt == 0 || input.peek() >= 0) {
      int block = gif.take();
      if (block == EXTENSION) {
        gif.take();
        String data = new String(takeBlocks(gif), StandardCharsets.ISO_8859_1);
        if (data.startsWith(PROFILE)) {
          profile = data.substring(PROFILE.length()).getBytes(StandardCharsets.ISO_8859_1);
        }
      } else if (block == PICTURE) {
        if (pictureAt == 0) {
          pictureAt = gif.size();
        } else {
          notices.accept("only the first picture of an animated GIF is read");
        }
        takePalette(gif, gif.take(DESCRIPTOR_BYTES)[DESCRIPTOR_BYTES - 1]);
        gif.take();
        takeBlocks(gif);
      } else if (pictureAt == 0) {
        throw new IOException("the GIF is damaged: it has no picture");
      } else if (block == TRAILER) {
        break;
      }
    }
    return new Gif(gif.bytes(), pictureAt, profile);
  }

  private static void takePalette(CopyingInput gif, int flags) throws IOException {
    gif.take((flags & HAS_PALETTE) == 0 ? 0 : 3L << ((flags & PALETTE_SIZE_MASK) + 1));
  }

  private static byte[] takeBlocks(CopyingInput gif) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (int length = gif.take(); length > 0; length = gif.take()) {
      data.writeBytes(gif.take(length));
    }
    return data.toByteArray();
  }

  @Override
  public Frame decode(Consumer<String> notices) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int flagsAt = pictureAt + DESCRIPTOR_BYTES - 1;
    boolean interlaced = (bytes[flagsAt] & INTERLACED) != 0;
    // ImageIO misplaces the interlaced rows of a short picture, so they are reordered here.
    bytes[flagsAt] &= (byte) ~INTERLACED;
    BufferedImage picture = GuardedImageReader.decode("GIF", bytes, notices);
    if (interlaced) {
      reorder(picture.getRaster());
    }
    int left = file.getChar(pictureAt);
    int top = file.getChar(pictureAt + Short.BYTES);
    // As in browsers, a screen that is too small grows to hold the first picture.
    AnimationCanvas canvas =
        new AnimationCanvas(
            Math.max(file.getChar(SCREEN_AT), left + picture.getWidth()),
            Math.max(file.getChar(SCREEN_AT + Short.BYTES), top + picture.getHeight()));
    return GuardedImageReader.toFrame(
        canvas.with(picture, left, top, "GIF", bytes.length),
        profile.length == 0 ? null : IccProfile.of(profile, notices),
        notices);
  }

  /** The four passes hold every 8th row from 0, every 8th from 4, every 4th from 2, and the odd. */
  private static void reorder(WritableRaster raster) {
    WritableRaster stored = raster.createCompatibleWritableRaster();
    stored.setRect(raster);
    int[] row = new int[raster.getWidth()];
    int next = 0;
    for (int first : new int[] {0, 4, 2, 1}) {
      for (int y = first; y < raster.getHeight(); y += first == 0 ? 8 : 2 * first) {
        raster.setPixels(0, y, row.length, 1, stored.getPixels(0, next++, row.length, 1, row));
      }
    }
  }
}
