package dev.softvsp.bench.peers;

/**
 * {@link HandLoop}s that change a format. An int is {@code 0xAARRGGBB}. YUV is limited-range BT.709
 * with the nearest chroma, and grey is full-range BT.601, both in the usual 256ths.
 */
public final class ConversionLoops {
  private static final int OPAQUE = 0xff000000;

  private ConversionLoops() {}

  public static void i420ToBgra(byte[] in, int[] out, int width, int height) {
    for (int y = 0; y < height; y++) {
      int row = y * width;
      int cbRow = width * height + y / 2 * (width / 2);
      int crRow = cbRow + width * height / 4;
      for (int x = 0; x < width; x++) {
        out[row + x] = argb(in[row + x], in[cbRow + (x >> 1)], in[crRow + (x >> 1)]);
      }
    }
  }

  public static void nv12ToBgra(byte[] in, int[] out, int width, int height) {
    for (int y = 0; y < height; y++) {
      int row = y * width;
      int chromaRow = (height + y / 2) * width;
      for (int x = 0; x < width; x++) {
        int chroma = chromaRow + (x & ~1);
        out[row + x] = argb(in[row + x], in[chroma], in[chroma + 1]);
      }
    }
  }

  public static void nv21ToRgb(byte[] in, byte[] out, int width, int height) {
    for (int y = 0; y < height; y++) {
      int row = y * width;
      int chromaRow = (height + y / 2) * width;
      for (int x = 0; x < width; x++) {
        int chroma = chromaRow + (x & ~1);
        putRgb(out, 3 * (row + x), argb(in[row + x], in[chroma + 1], in[chroma]));
      }
    }
  }

  public static void yuyvToBgra(byte[] in, int[] out, int width, int height) {
    for (int i = 0; i < width * height; i += 2) {
      byte cb = in[2 * i + 1];
      byte cr = in[2 * i + 3];
      out[i] = argb(in[2 * i], cb, cr);
      out[i + 1] = argb(in[2 * i + 2], cb, cr);
    }
  }

  public static void bgraToI420(int[] in, byte[] out, int width, int height) {
    int pixels = width * height;
    bgraToYuv420(in, out, width, height, pixels + pixels / 4, 1);
  }

  public static void bgraToNv12(int[] in, byte[] out, int width, int height) {
    bgraToYuv420(in, out, width, height, width * height + 1, 2);
  }

  private static void bgraToYuv420(
      int[] in, byte[] out, int width, int height, int firstCr, int chromaStep) {
    for (int i = 0; i < in.length; i++) {
      int pixel = in[i];
      out[i] = (byte) (((47 * red(pixel) + 157 * green(pixel) + 16 * blue(pixel) + 128) >> 8) + 16);
    }
    int chroma = 0;
    for (int y = 0; y < height; y += 2) {
      for (int x = 0; x < width; x += 2) {
        int i = y * width + x;
        int mean = GeometryLoops.mean(in[i], in[i + 1], in[i + width], in[i + width + 1]);
        int cb = (-26 * red(mean) - 86 * green(mean) + 112 * blue(mean) + 128) >> 8;
        int cr = (112 * red(mean) - 102 * green(mean) - 10 * blue(mean) + 128) >> 8;
        out[in.length + chroma] = (byte) (cb + 128);
        out[firstCr + chroma] = (byte) (cr + 128);
        chroma += chromaStep;
      }
    }
  }

  public static void bgraToGrey(int[] in, byte[] out, int width, int height) {
    for (int i = 0; i < width * height; i++) {
      out[i] = grey(red(in[i]), green(in[i]), blue(in[i]));
    }
  }

  public static void rgbToGrey(byte[] in, byte[] out, int width, int height) {
    for (int i = 0; i < width * height; i++) {
      out[i] = grey(in[3 * i] & 0xff, in[3 * i + 1] & 0xff, in[3 * i + 2] & 0xff);
    }
  }

  public static void greyToBgra(byte[] in, int[] out, int width, int height) {
    for (int i = 0; i < width * height; i++) {
      out[i] = OPAQUE | (in[i] & 0xff) * 0x010101;
    }
  }

  public static void bgraToRgba(int[] in, int[] out, int width, int height) {
    for (int i = 0; i < width * height; i++) {
      int pixel = in[i];
      out[i] = (pixel & 0xff00ff00) | red(pixel) | blue(pixel) << 16;
    }
  }

  public static void bgraToArgb(int[] in, int[] out, int width, int height) {
    for (int i = 0; i < width * height; i++) {
      out[i] = Integer.reverseBytes(in[i]);
    }
  }

  public static void bgraToAbgr(int[] in, int[] out, int width, int height) {
    for (int i = 0; i < width * height; i++) {
      out[i] = Integer.rotateLeft(in[i], 8);
    }
  }

  public static void rgbToBgr(byte[] in, byte[] out, int width, int height) {
    for (int i = 0; i < 3 * width * height; i += 3) {
      out[i] = in[i + 2];
      out[i + 1] = in[i + 1];
      out[i + 2] = in[i];
    }
  }

  public static void rgbToBgra(byte[] in, int[] out, int width, int height) {
    for (int i = 0; i < width * height; i++) {
      out[i] = opaque(in[3 * i] & 0xff, in[3 * i + 1] & 0xff, in[3 * i + 2] & 0xff);
    }
  }

  public static void bgraToRgb(int[] in, byte[] out, int width, int height) {
    for (int i = 0; i < width * height; i++) {
      putRgb(out, 3 * i, in[i]);
    }
  }

  public static void yuyvToI422(byte[] in, byte[] out, int width, int height) {
    int pairs = width * height / 2;
    for (int i = 0; i < pairs; i++) {
      out[2 * i] = in[4 * i];
      out[2 * i + 1] = in[4 * i + 2];
      out[2 * pairs + i] = in[4 * i + 1];
      out[3 * pairs + i] = in[4 * i + 3];
    }
  }

  public static void yuyvToI420(byte[] in, byte[] out, int width, int height) {
    yuyvToGrey(in, out, width, height);
    int cb = width * height;
    int cr = cb + cb / 4;
    for (int y = 0; y < height; y += 2) {
      for (int x = 0; x < width; x += 2) {
        int above = 2 * (y * width + x);
        int below = above + 2 * width;
        out[cb++] = (byte) (((in[above + 1] & 0xff) + (in[below + 1] & 0xff) + 1) >> 1);
        out[cr++] = (byte) (((in[above + 3] & 0xff) + (in[below + 3] & 0xff) + 1) >> 1);
      }
    }
  }

  public static void yuyvToGrey(byte[] in, byte[] out, int width, int height) {
    for (int i = 0; i < width * height; i++) {
      out[i] = in[2 * i];
    }
  }

  public static void nv12ToI420(byte[] in, byte[] out, int width, int height) {
    int pixels = width * height;
    System.arraycopy(in, 0, out, 0, pixels);
    for (int i = 0; i < pixels / 4; i++) {
      out[pixels + i] = in[pixels + 2 * i];
      out[pixels + pixels / 4 + i] = in[pixels + 2 * i + 1];
    }
  }

  public static void i420ToNv12(byte[] in, byte[] out, int width, int height) {
    int pixels = width * height;
    System.arraycopy(in, 0, out, 0, pixels);
    for (int i = 0; i < pixels / 4; i++) {
      out[pixels + 2 * i] = in[pixels + i];
      out[pixels + 2 * i + 1] = in[pixels + pixels / 4 + i];
    }
  }

  private static int argb(byte luma, byte cb, byte cr) {
    int y = 298 * ((luma & 0xff) - 16) + 128;
    int u = (cb & 0xff) - 128;
    int v = (cr & 0xff) - 128;
    return opaque(
        clamp((y + 459 * v) >> 8), clamp((y - 55 * u - 136 * v) >> 8), clamp((y + 541 * u) >> 8));
  }

  private static int clamp(int value) {
    return Math.max(0, Math.min(255, value));
  }

  private static int opaque(int red, int green, int blue) {
    return OPAQUE | red << 16 | green << 8 | blue;
  }

  private static byte grey(int red, int green, int blue) {
    return (byte) ((77 * red + 150 * green + 29 * blue + 128) >> 8);
  }

  private static void putRgb(byte[] out, int at, int pixel) {
    out[at] = (byte) (pixel >> 16);
    out[at + 1] = (byte) (pixel >> 8);
    out[at + 2] = (byte) pixel;
  }

  private static int red(int pixel) {
    return (pixel >> 16) & 0xff;
  }

  private static int green(int pixel) {
    return (pixel >> 8) & 0xff;
  }

  private static int blue(int pixel) {
    return pixel & 0xff;
  }
}
