import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Ray-traces sunset.y4m, the example input: glossy balls on a chequered floor. From this folder,
 * run {@code java DrawSunset.java sunset.y4m}.
 */
final class DrawSunset {
  private static final int WIDTH = 336;
  private static final int HEIGHT = 188;
  private static final int SAMPLES_ACROSS = 8;
  private static final int BOUNCES = 5;
  private static final double EPSILON = 1e-6;

  private static final Vec EYE = new Vec(0, 1.0, -6.2);
  private static final Vec SUN = new Vec(0.40, 0.085, 1).unit();
  private static final Vec LAMP = new Vec(-0.55, 0.65, -0.55).unit();
  private static final Ball[] BALLS = {
    new Ball(new Vec(-0.35, 1.15, 0.6), new Vec(0.02, 0.02, 0.03), 0.85),
    new Ball(new Vec(-2.15, 0.62, -0.7), new Vec(0.9, 0.03, 0.05), 0.06),
    new Ball(new Vec(1.35, 0.5, -1.1), new Vec(0.01, 0.3, 0.95), 0.06),
    new Ball(new Vec(-0.85, 0.28, -1.9), new Vec(1.0, 0.55, 0.02), 0.06),
    new Ball(new Vec(2.35, 0.3, -1.2), new Vec(0.02, 0.65, 0.25), 0.06),
  };

  private record Vec(double x, double y, double z) {
    Vec plus(Vec other, double weight) {
      return new Vec(x + other.x * weight, y + other.y * weight, z + other.z * weight);
    }

    Vec times(double factor) {
      return new Vec(x * factor, y * factor, z * factor);
    }

    Vec towards(Vec other, double share) {
      return times(1 - share).plus(other, share);
    }

    double dot(Vec other) {
      return x * other.x + y * other.y + z * other.z;
    }

    Vec unit() {
      return times(1 / Math.sqrt(dot(this)));
    }
  }

  /** A ball that rests on the floor, so that its centre's height is its radius. */
  private record Ball(Vec centre, Vec color, double gloss) {
    double distance(Vec from, Vec ray) {
      Vec offset = centre.plus(from, -1);
      double along = offset.dot(ray);
      double near = along - Math.sqrt(along * along - offset.dot(offset) + centre.y * centre.y);
      return near > EPSILON ? near : Double.POSITIVE_INFINITY;
    }
  }

  private DrawSunset() {}

  public static void main(String[] args) throws IOException {
    String header = "YUV4MPEG2 W" + WIDTH + " H" + HEIGHT + " F25:1 Ip A1:1 C420jpeg";
    try (var out = Files.newOutputStream(Path.of(args[0]))) {
      out.write((header + " XCOLORRANGE=LIMITED\nFRAME\n").getBytes(StandardCharsets.US_ASCII));
      out.write(planes());
    }
  }

  /** Returns limited-range BT.601 in 4:2:0. */
  private static byte[] planes() {
    int area = WIDTH * HEIGHT;
    double[] samples = new double[area * 3 / 2];
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        Vec rgb = pixel(x, y, WIDTH, HEIGHT);
        double luma = rgb.dot(new Vec(0.299, 0.587, 0.114));
        int shared = area + y / 2 * (WIDTH / 2) + x / 2;
        samples[y * WIDTH + x] = 16 + 219 * luma;
        samples[shared] += (128 + 224 * (rgb.z - luma) / 1.772) / 4;
        samples[shared + area / 4] += (128 + 224 * (rgb.x - luma) / 1.402) / 4;
      }
    }
    byte[] bytes = new byte[samples.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Math.round(samples[i]);
    }
    return bytes;
  }

  /** Returns a pixel's R, G and B, from 0 to 1, in a picture of any size. */
  static double[] rgb(int x, int y, int width, int height) {
    Vec color = pixel(x, y, width, height);
    return new double[] {color.x, color.y, color.z};
  }

  /** Averages rays over more than the pixel, so that edges stay smooth when it is enlarged. */
  private static Vec pixel(int x, int y, int width, int height) {
    Vec sum = new Vec(0, 0, 0);
    for (int i = 0; i < SAMPLES_ACROSS * SAMPLES_ACROSS; i++) {
      double across = x + 0.5 + spread(i % SAMPLES_ACROSS) - width / 2.0;
      double down = y + 0.5 + spread(i / SAMPLES_ACROSS) - height * 0.5;
      Vec light = trace(EYE, new Vec(across, -down, width * 0.9).unit(), BOUNCES);
      sum = sum.plus(new Vec(expose(light.x), expose(light.y), expose(light.z)), 1);
    }
    return sum.times(1.0 / (SAMPLES_ACROSS * SAMPLES_ACROSS));
  }

  /** Returns the offsets of a tent filter's equal shares. */
  private static double spread(int sample) {
    double share = (2.0 * sample + 1) / SAMPLES_ACROSS - 1;
    return Math.signum(share) * (1 - Math.sqrt(1 - Math.abs(share)));
  }

  private static double expose(double light) {
    return Math.pow(1 - Math.exp(-1.5 * light), 1 / 2.0);
  }

  private static Vec trace(Vec from, Vec ray, int bounces) {
    double nearest = ray.y < 0 ? -from.y / ray.y : Double.POSITIVE_INFINITY;
    Ball hit = null;
    for (Ball ball : BALLS) {
      if (ball.distance(from, ray) < nearest) {
        nearest = ball.distance(from, ray);
        hit = ball;
      }
    }
    if (Double.isInfinite(nearest) || bounces == 0) {
      return sky(ray);
    }
    Vec at = from.plus(ray, nearest);
    Vec normal = hit == null ? new Vec(0, 1, 0) : at.plus(hit.centre, -1).unit();
    Vec mirrored = ray.plus(normal, -2 * ray.dot(normal));
    double gloss = hit == null ? 0.08 : hit.gloss;
    gloss += (1 - gloss) * Math.pow(1 + ray.dot(normal), hit == null ? 9 : 4);
    double lit = 0.1 + Math.max(0, normal.dot(LAMP)) * daylight(at, hit);
    Vec matte = (hit == null ? tile(at) : hit.color).times(lit);
    return matte.towards(trace(at, mirrored, bounces - 1), gloss);
  }

  private static Vec tile(Vec at) {
    boolean light = (Math.floor(at.x + at.z) + Math.floor(at.x - at.z)) % 2 == 0;
    Vec color = light ? new Vec(0.62, 0.5, 0.46) : new Vec(0.01, 0.012, 0.035);
    return color.towards(new Vec(0.2, 0.12, 0.16), 1 - Math.exp(-at.dot(at) / 150));
  }

  /** Returns how much of the lamp is in view: the closer a ray passes to a ball, the less. */
  private static double daylight(Vec at, Ball own) {
    double seen = 1;
    for (Ball ball : BALLS) {
      Vec offset = ball.centre.plus(at, -1);
      double along = offset.dot(LAMP);
      if (ball != own && along > 0) {
        double gap = Math.sqrt(offset.dot(offset) - along * along) - ball.centre.y;
        seen *= Math.clamp(0.5 + 4 * gap / along, 0, 1);
      }
    }
    return seen;
  }

  private static Vec sky(Vec ray) {
    double up = Math.max(0, ray.y);
    Vec color =
        new Vec(0.012, 0.04, 0.24)
            .towards(new Vec(0.55, 0.08, 0.3), Math.exp(-up * up * 28))
            .towards(new Vec(1.7, 0.42, 0.08), Math.exp(-up * 15));
    double u = ray.x / (up + 0.15);
    double v = ray.z / (up + 0.15);
    double cloud = Math.sin(3.1 * v + 1.3 * Math.sin(1.1 * u)) + 0.5 * Math.sin(7.3 * v - 2.1 * u);
    color = color.plus(new Vec(0.9, 0.25, 0.16), Math.max(0, cloud) * up * Math.exp(-up * 6) * 3);
    double fromSun = Math.acos(Math.min(1, ray.dot(SUN)));
    color = color.plus(new Vec(2.2, 0.8, 0.15), Math.exp(-fromSun * 11));
    color = color.plus(new Vec(9, 6, 2.5), Math.clamp((0.042 - fromSun) * 200, 0, 1));
    return color.plus(new Vec(30, 28, 26), Math.clamp((ray.dot(LAMP) - 0.985) * 100, 0, 1));
  }
}
