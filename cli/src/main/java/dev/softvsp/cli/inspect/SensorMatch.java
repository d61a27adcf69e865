package dev.softvsp.cli.inspect;

import dev.softvsp.cli.input.FileNames;
import dev.softvsp.cli.sensor.Camera;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** One way to read a file as a sensor mode, for all cameras that share it, and how well it fits. */
record SensorMatch(
    List<Camera> cameras, FrameLayout layout, int stride, long length, SampleSurvey survey) {
  /** Above this disorder, neighbours are as unlike as distant samples, which no picture's are. */
  private static final double MAX_DISORDER = 0.7;

  /** Above this roughness, samples jump by a twentieth of their range, as misread ones do. */
  private static final double MAX_ROUGHNESS = 60;

  long frames() {
    return length / ((long) stride * layout.height());
  }

  boolean isCutOff() {
    return length % ((long) stride * layout.height()) != 0;
  }

  private int black() {
    return cameras.getFirst().black();
  }

  /** Returns the factor that takes a surveyed sample to the 16-bit scale. */
  private int scale() {
    return switch (layout.format().coding().orElseThrow()) {
      case BITS_10 -> 64;
      case BITS_12 -> 16;
      default -> 1;
    };
  }

  private double roughness() {
    return survey.roughness() * Math.sqrt(scale());
  }

  boolean looksLikeAPicture() {
    return survey.disorder() < MAX_DISORDER && roughness() < MAX_ROUGHNESS;
  }

  /** Returns whether it has mild noise, like a sensor's dark frame: neither random nor constant. */
  boolean hasMildNoise() {
    return roughness() > 0 && roughness() < MAX_ROUGHNESS;
  }

  /** Returns whether it shows what 8-bit video cannot: colour filters, or unused high bits. */
  boolean isUnlikeVideo() {
    return (looksLikeAPicture() && survey.hasBayerPattern()) || (scale() > 1 && hasMildNoise());
  }

  /**
   * Ranks candidates; the lowest is the likeliest. Disorder and roughness dominate. The other
   * factors are empirical tie-breakers that favour fewer frames, a visible Bayer pattern, shadows
   * near the camera's black level, and a mosaic that agrees with the content.
   */
  double cost() {
    boolean byChance = Math.abs(survey.disorder() - 1) < 0.15 || roughness() >= MAX_ROUGHNESS;
    double disorder = byChance ? 1 : Math.min(survey.disorder(), 1.5);
    boolean mono = layout.format().mosaic().orElseThrow() == Mosaic.MONO;
    boolean suitsCamera = survey.darkest() * scale() > 0.6 * black();
    return (0.02 + disorder)
        * Math.clamp(roughness(), 1, MAX_ROUGHNESS)
        * (1 + 0.05 * Math.log((double) frames()))
        * (survey.hasBayerPattern() ? 0.8 : 1)
        * (suitsCamera ? 1 : 1.02)
        * (mono == survey.hasBayerPattern() ? 1.01 : 1);
  }

  String summary() {
    String other = roughness() < MAX_ROUGHNESS ? "shows no picture" : "looks like noise";
    return String.format(
        Locale.ROOT,
        "%s, %s, %d %s%s: %s (disorder %.2f)",
        cameras.stream().map(Camera::toString).collect(Collectors.joining(" or ")),
        layout,
        frames(),
        frames() == 1 ? "frame" : "frames",
        isCutOff() ? " and part of another" : "",
        looksLikeAPicture() ? "looks like a picture" : other,
        survey.disorder());
  }

  String command(String file) {
    return "softvsp convert "
        + FileNames.shellWord(file)
        + " out.png --in-format "
        + layout.format()
        + " --in-size "
        + layout.width()
        + "x"
        + layout.height()
        + " --in-stride "
        + stride
        + " --black-level "
        + black()
        + (frames() > 1 ? " --frames 1" : "");
  }
}
