package dev.softvsp.cli.inspect;

import dev.softvsp.Pipeline;
import dev.softvsp.cli.input.FileNames;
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
  private static final int MOST_CUT_OFF = 3;

  /** One way to read the file. */
  record Candidate(SensorMode mode, FrameLayout layout, int stride, long length, double disorder) {
    long frames() {
      return length / ((long) stride * layout.height());
    }

    boolean isCutOff() {
      return length % ((long) stride * layout.height()) != 0;
    }

    boolean looksLikeAPicture() {
      return disorder < NOISE;
    }

    String summary() {
      return String.format(
          Locale.ROOT,
          "%s, %s, %d %s%s: %s (disorder %.2f)",
          mode.sensor(),
          layout,
          frames(),
          frames() == 1 ? "frame" : "frames",
          isCutOff() ? " and part of another" : "",
          looksLikeAPicture() ? "looks like a picture" : "looks like noise",
          disorder);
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
          + mode.black()
          + (frames() > 1 ? " --frames 1" : "");
    }
  }

  private SensorCandidates() {}

  /** Returns the modes of which the file is a whole number of frames. */
  static List<Candidate> fitting(Path file) throws IOException {
    return find(file, false);
  }

  /** Returns the modes that show a picture, if the file is a recording that was cut off. */
  static List<Candidate> cutOff(Path file) throws IOException {
    return find(file, true).stream()
        .filter(Candidate::looksLikeAPicture)
        .limit(MOST_CUT_OFF)
        .toList();
  }

  private static List<Candidate> find(Path file, boolean cutOff) throws IOException {
    List<Candidate> candidates = new ArrayList<>();
    try (FileChannel channel = FileChannel.open(file)) {
      for (SensorMode mode : SensorMode.ALL) {
        for (RawCoding coding : CODINGS) {
          FrameLayout layout =
              FrameLayout.of(PixelFormat.raw(Mosaic.BGGR, coding), mode.width(), mode.height());
          Set<Integer> strides = new LinkedHashSet<>(PiStrides.of(layout.format(), mode.width()));
          strides.add(layout.format().rowBytes(0, mode.width()));
          for (int stride : strides) {
            long frameBytes = (long) stride * mode.height();
            if (channel.size() >= frameBytes && (channel.size() % frameBytes != 0) == cutOff) {
              candidates.add(candidate(channel, mode, layout, stride));
            }
          }
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::disorder));
    return candidates;
  }

  private static Candidate candidate(
      FileChannel channel, SensorMode mode, FrameLayout layout, int stride) throws IOException {
    SampleSurvey survey = survey(channel, layout, stride);
    RawCoding coding = layout.format().coding().orElseThrow();
    PixelFormat format =
        PixelFormat.raw(
            survey.mosaic(mode.mayBeMono()),
            coding == RawCoding.BITS_16 ? survey.unpackedCoding() : coding);
    return new Candidate(
        mode, layout.withFormat(format), stride, channel.size(), survey.disorder());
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
}
