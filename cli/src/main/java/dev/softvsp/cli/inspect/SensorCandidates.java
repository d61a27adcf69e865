package dev.softvsp.cli.inspect;

import dev.softvsp.Pipeline;
import dev.softvsp.cli.input.FileNames;
import dev.softvsp.cli.sensor.Camera;
import dev.softvsp.cli.sensor.SensorMode;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.names.PiStrides;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Lists the Raspberry Pi sensor modes that a headerless file could be, likeliest first. */
final class SensorCandidates {
  /** Above this disorder, neighbours are as unlike as distant samples, which no picture's are. */
  private static final double MAX_DISORDER = 0.7;

  /** Above this roughness, samples jump by a twentieth of their range, as misread ones do. */
  private static final double MAX_ROUGHNESS = 60;

  /**
   * The codings to try. BITS_16 stands for all unpacked depths, which have the same layout. No
   * known sensor has 14 bits.
   */
  private static final List<RawCoding> CODINGS =
      List.of(RawCoding.COMP1, RawCoding.BITS_16, RawCoding.PACKED_10, RawCoding.PACKED_12);

  private static final int BANDS = 24;
  private static final int MAX_COUNT = 12;
  private static final int MAX_CUT_OFF_COUNT = 3;

  /** One way to read the file, for cameras that do not differ in it. */
  record Candidate(
      List<Camera> cameras, FrameLayout layout, int stride, long length, SampleSurvey survey) {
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

    /**
     * Returns whether it has mild noise, like a sensor's dark frame: neither random nor constant.
     */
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
    private double cost() {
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

  private SensorCandidates() {}

  /** Returns the modes of which the file is a whole number of frames. */
  static List<Candidate> fitting(Path file) throws IOException {
    return find(file, false).stream().limit(MAX_COUNT).toList();
  }

  /** Returns the modes that show a picture, if the file is a recording that was cut off. */
  static List<Candidate> cutOff(Path file) throws IOException {
    return find(file, true).stream()
        .filter(candidate -> candidate.looksLikeAPicture() && candidate.survey.rowsLineUp())
        .limit(MAX_CUT_OFF_COUNT)
        .toList();
  }

  private static List<Candidate> find(Path file, boolean cutOff) throws IOException {
    List<Candidate> candidates = new ArrayList<>();
    try (FileChannel channel = FileChannel.open(file)) {
      for (List<SensorMode> alike : groups()) {
        SensorMode mode = alike.getFirst();
        for (RawCoding coding : CODINGS) {
          FrameLayout layout =
              FrameLayout.of(PixelFormat.raw(Mosaic.BGGR, coding), mode.width(), mode.height());
          Set<Integer> strides = new LinkedHashSet<>(PiStrides.of(layout.format(), mode.width()));
          strides.add(layout.format().rowBytes(0, mode.width()));
          for (int stride : strides) {
            long frameBytes = (long) stride * mode.height();
            if (channel.size() >= frameBytes && (channel.size() % frameBytes != 0) == cutOff) {
              candidates.add(candidate(channel, alike, layout, stride));
            }
          }
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::cost));
    return candidates;
  }

  /** Groups the modes that one command would read. */
  private static Collection<List<SensorMode>> groups() {
    Map<List<Object>, List<SensorMode>> groups = new LinkedHashMap<>();
    for (SensorMode mode : SensorMode.ALL) {
      Camera camera = mode.camera();
      List<Object> key = List.of(mode.width(), mode.height(), camera.black(), camera.mayBeMono());
      groups.computeIfAbsent(key, _ -> new ArrayList<>()).add(mode);
    }
    return groups.values();
  }

  private static Candidate candidate(
      FileChannel channel, List<SensorMode> modes, FrameLayout layout, int stride)
      throws IOException {
    List<Camera> cameras = modes.stream().map(SensorMode::camera).toList();
    SampleSurvey survey = survey(channel, layout, stride);
    RawCoding coding = layout.format().coding().orElseThrow();
    PixelFormat format =
        PixelFormat.raw(
            survey.mosaic(cameras.getFirst()),
            coding == RawCoding.BITS_16 ? survey.unpackedCoding(cameras.getFirst()) : coding);
    return new Candidate(cameras, layout.withFormat(format), stride, channel.size(), survey);
  }

  /** Decodes a few thin bands of the first frame. */
  private static SampleSurvey survey(FileChannel channel, FrameLayout layout, int stride)
      throws IOException {
    FrameLayout band = layout.withSize(layout.width(), SampleSurvey.ROWS);
    Pipeline decode = Pipeline.fromRaw(band).to(RawCoding.BITS_16);
    ByteBuffer stored = ByteBuffer.allocate(stride * SampleSurvey.ROWS);
    ByteBuffer words =
        ByteBuffer.allocate((int) decode.output().byteSize()).order(ByteOrder.LITTLE_ENDIAN);
    char[] samples = new char[layout.width() * SampleSurvey.ROWS];
    SampleSurvey survey = new SampleSurvey();
    for (int i = 0; i < BANDS; i++) {
      channel.read(stored.clear(), 2L * stride * ((2 * i + 1) * layout.height() / (4 * BANDS)));
      decode.run(
          Frame.wrap(band, Plane.of(stored.clear(), stride)), Frame.wrap(decode.output(), words));
      words.asCharBuffer().get(samples);
      survey.add(samples, layout.width());
    }
    return survey;
  }
}
