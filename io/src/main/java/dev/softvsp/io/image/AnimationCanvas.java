package dev.softvsp.io.image;

import java.awt.image.BufferedImage;
import java.io.IOException;

/** The whole picture of an animation, of which a frame may cover only a part. */
record AnimationCanvas(int width, int height) {
  /** Returns the canvas with a picture on it, clipped to it. The rest is transparent. */
  BufferedImage with(BufferedImage picture, int left, int top, String kind, long fileBytes)
      throws IOException {
    if (left == 0 && top == 0 && picture.getWidth() == width && picture.getHeight() == height) {
      return picture;
    }
    GuardedImageReader.checkStatedSize(kind, fileBytes, width, height, Integer.SIZE);
    BufferedImage whole = new BufferedImage(width, height, BufferedImage.TYPE_4BYTE_ABGR);
    int[] row = new int[Math.clamp((long) width - left, 0, picture.getWidth())];
    for (int y = 0; row.length > 0 && y < Math.min(picture.getHeight(), height - top); y++) {
      picture.getRGB(0, y, row.length, 1, row, 0, row.length);
      whole.setRGB(left, top + y, row.length, 1, row, 0, row.length);
    }
    return whole;
  }
}
