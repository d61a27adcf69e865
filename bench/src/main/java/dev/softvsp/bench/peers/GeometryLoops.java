package dev.softvsp.bench.peers;

/** {@link HandLoop}s that mirror, rotate and halve. A size is always the input's. */
public final class GeometryLoops {
  /** Does the work on one plane of bytes, which starts at an offset in each array. */
  public interface PlaneLoop {
    void run(byte[] in, int from, byte[] out, int to, int width, int height);
  }

  private GeometryLoops() {}

  public static HandLoop<byte[], byte[]> onGrey(PlaneLoop loop) {
    return (in, out, width, height) -> loop.run(in, 0, out, 0, width, height);
  }

  /** The planes of I420 start at 0, 4 and 5 sixths of the frame. */
  public static HandLoop<byte[], byte[]> onI420(PlaneLoop loop) {
    return (in, out, width, height) -> {
      loop.run(in, 0, out, 0, width, height);
      loop.run(in, in.length / 6 * 4, out, out.length / 6 * 4, width / 2, height / 2);
      loop.run(in, in.length / 6 * 5, out, out.length / 6 * 5, width / 2, height / 2);
    };
  }

  public static void mirror(int[] in, int[] out, int width, int height) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        out[y * width + x] = in[y * width + width - 1 - x];
      }
    }
  }

  public static void mirrorRgb(byte[] in, byte[] out, int width, int height) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int from = 3 * (y * width + width - 1 - x);
        int to = 3 * (y * width + x);
        out[to] = in[from];
        out[to + 1] = in[from + 1];
        out[to + 2] = in[from + 2];
      }
    }
  }

  public static void mirrorPlane(byte[] in, int from, byte[] out, int to, int width, int height) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        out[to + y * width + x] = in[from + y * width + width - 1 - x];
      }
    }
  }

  public static void flip(int[] in, int[] out, int width, int height) {
    for (int y = 0; y < height; y++) {
      System.arraycopy(in, (height - 1 - y) * width, out, y * width, width);
    }
  }

  public static void rotate90(int[] in, int[] out, int width, int height) {
    for (int y = 0; y < width; y++) {
      for (int x = 0; x < height; x++) {
        out[y * height + x] = in[(height - 1 - x) * width + y];
      }
    }
  }

  public static void rotate180(int[] in, int[] out, int width, int height) {
    int last = width * height - 1;
    for (int i = 0; i <= last; i++) {
      out[i] = in[last - i];
    }
  }

  public static void rotate270(int[] in, int[] out, int width, int height) {
    for (int y = 0; y < width; y++) {
      for (int x = 0; x < height; x++) {
        out[y * height + x] = in[x * width + width - 1 - y];
      }
    }
  }

  public static void rotatePlane90(byte[] in, int from, byte[] out, int to, int width, int height) {
    for (int y = 0; y < width; y++) {
      for (int x = 0; x < height; x++) {
        out[to + y * height + x] = in[from + (height - 1 - x) * width + y];
      }
    }
  }

  public static void rotatePlane180(
      byte[] in, int from, byte[] out, int to, int width, int height) {
    int last = width * height - 1;
    for (int i = 0; i <= last; i++) {
      out[to + i] = in[from + last - i];
    }
  }

  public static void rotatePlane270(
      byte[] in, int from, byte[] out, int to, int width, int height) {
    for (int y = 0; y < width; y++) {
      for (int x = 0; x < height; x++) {
        out[to + y * height + x] = in[from + x * width + width - 1 - y];
      }
    }
  }

  public static void halve(int[] in, int[] out, int width, int height) {
    for (int y = 0; y < height / 2; y++) {
      for (int x = 0; x < width / 2; x++) {
        int i = 2 * (y * width + x);
        out[y * (width / 2) + x] = mean(in[i], in[i + 1], in[i + width], in[i + width + 1]);
      }
    }
  }

  public static void halvePlane(byte[] in, int from, byte[] out, int to, int width, int height) {
    for (int y = 0; y < height / 2; y++) {
      for (int x = 0; x < width / 2; x++) {
        int i = from + 2 * (y * width + x);
        int above = (in[i] & 0xff) + (in[i + 1] & 0xff);
        int below = (in[i + width] & 0xff) + (in[i + width + 1] & 0xff);
        out[to + y * (width / 2) + x] = (byte) ((above + below + 2) >> 2);
      }
    }
  }

  /** Averages four pixels, two channels at a time. */
  static int mean(int a, int b, int c, int d) {
    return meanOfEvenBytes(a, b, c, d) | meanOfEvenBytes(a >> 8, b >> 8, c >> 8, d >> 8) << 8;
  }

  private static int meanOfEvenBytes(int a, int b, int c, int d) {
    int even = 0x00ff00ff;
    return (((a & even) + (b & even) + (c & even) + (d & even) + 0x00020002) >> 2) & even;
  }
}
