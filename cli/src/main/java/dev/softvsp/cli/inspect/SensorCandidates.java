package dev.softvsp.cli.inspect;

import dev.softvsp.Pipeline;
import dev.softvsp.cli.flags.Size;
import dev.softvsp.cli.sensor.PiStrides;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import dev.softvsp.frame.RawCoding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Lists the Raspberry Pi sensor modes that a headerless file could be, likeliest first. */
final class SensorCandidates {
  /** Above this, neighbouring samples are as unlike as distant ones, which no picture's are. */
  private static final double NOISE = 0.7;

  /** Bytes that differ in nothing but the sensor's depth are listed once, as BITS_16. */
  private static final List<RawCoding> CODINGS =
      List.of(RawCoding.COMP1, RawCoding.BITS_16, RawCoding.PACKED_10, RawCoding.PACKED_12);

  private static final int BANDS = 12;

  private static final List<Sensor> SENSORS =
      List.of(
          new Sensor("imx219", 4096, "640x480 1640x1232 1920x1080 3280x2464"),
          new Sensor("imx477", 4096, "1332x990 2028x1080 2028x1520 4056x3040"),
          new Sensor("imx708", 4096, "1536x864 2304x1296 4608x2592"),
          new Sensor("imx296", 3840, "1456x1088"),
          new Sensor("ov5647", 1024, "640x480 1296x972 1920x1080 2592x1944"));

  private record Sensor(String name, int black, String modes) {}

  /** One way to read the file. */
  record Candidate(
      String sensor, int black, FrameLayout layout, int stride, long frames, double disorder) {
    boolean looksLikeAPicture() {
      return disorder < NOISE;
    }

    String summary() {
      return String.format(
          Locale.ROOT,
          "%s, %s, %d %s: %s (disorder %.2f)",
          sensor,
          layout,
          frames,
          frames == 1 ? "frame" : "frames",
          looksLikeAPicture() ? "looks like a picture" : "looks like noise",
          disorder);
    }

    String command(String file) {
      return "softvsp convert "
          + shellWord(file)
          + " out.png --in-format "
          + layout.format()
          + " --in-size "
          + layout.width()
          + "x"
          + layout.height()
          + " --in-stride "
          + stride
          + " --black-level "
          + black
          + (frames > 1 ? " --frames 1" : "");
    }
  }

  private SensorCandidates() {}

  static List<Candidate> fitting(Path file) throws IOException {
    List<Candidate> candidates = new ArrayList<>();
    try (FileChannel channel = FileChannel.open(file)) {
      for (Sensor sensor : SENSORS) {
        for (String mode : sensor.modes.split(" ", -1)) {
          Size size = new Size.Whole().convert(mode);
          for (RawCoding coding : CODINGS) {
            FrameLayout layout =
                FrameLayout.of(PixelFormat.raw(Mosaic.BGGR, coding), size.width(), size.height());
            addFitting(candidates, channel, sensor, layout);
          }
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::disorder));
    return candidates;
  }

  private static void addFitting(
      List<Candidate> candidates, FileChannel channel, Sensor sensor, FrameLayout layout)
      throws IOException {
    Set<Integer> strides = new LinkedHashSet<>(PiStrides.of(layout.format(), layout.width()));
    strides.add(layout.format().rowBytes(0, layout.width()));
    for (int stride : strides) {
      long frameBytes = (long) stride * layout.height();
      if (channel.size() > 0 && channel.size() % frameBytes == 0) {
        SampleSurvey survey = survey(channel, layout, stride);
        RawCoding coding = layout.format().coding().orElseThrow();
        PixelFormat format =
            PixelFormat.raw(
                survey.mosaic(sensor.name.equals("imx296")),
                coding == RawCoding.BITS_16 ? survey.unpackedCoding() : coding);
        candidates.add(
            new Candidate(
                sensor.name,
                sensor.black,
                layout.withFormat(format),
                stride,
                channel.size() / frameBytes,
                survey.disorder()));
      }
    }
  }

  /** Decodes a few thin bands of the first frame. */
  private static SampleSurvey survey(FileChannel channel, FrameLayout layout, int stride)
      throws IOException {
    FrameLayout band = layout.withSize(layout.width(), SampleSurvey.ROWS);
    Pipeline decode = Pipeline.fromRaw(band).to(RawCoding.BITS_16);
    ByteBuffer stored = ByteBuffer.allocate(stride * SampleSurvey.ROWS);
    ByteBuffer words =
        ByteBuffer.allocate((int) decode.output().byteSize()).order(ByteOrder.LITTLE_ENDIAN);
    SampleSurvey survey = new SampleSurvey();
    for (int i = 0; i < BANDS; i++) {
      channel.read(stored.clear(), 2L * stride * (i * layout.height() / (2 * BANDS)));
      decode.run(
          Frame.wrap(band, Plane.of(stored.clear(), stride)), Frame.wrap(decode.output(), words));
      survey.add(words.asCharBuffer(), layout.width());
    }
    return survey;
  }

  private static String shellWord(String file) {
    String path = file.startsWith("-") ? "./" + file : file;
    return path.matches("[\\w./+-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
  }
}
