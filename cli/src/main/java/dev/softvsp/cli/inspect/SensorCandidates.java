package dev.softvsp.cli.inspect;

import dev.softvsp.Pipeline;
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
import java.util.Map;
import java.util.Set;

/** Lists the Raspberry Pi sensor modes that a headerless file could be, likeliest first. */
final class SensorCandidates {
  /**
   * The codings to try. BITS_16 stands for all unpacked depths, which have the same layout. No
   * known sensor has 14 bits.
   */
  private static final List<RawCoding> CODINGS =
      List.of(RawCoding.COMP1, RawCoding.BITS_16, RawCoding.PACKED_10, RawCoding.PACKED_12);

  private static final int BANDS = 24;
  private static final int MAX_COUNT = 12;
  private static final int MAX_CUT_OFF_COUNT = 3;

  private SensorCandidates() {}

  /** Returns the modes of which the file is a whole number of frames. */
  static List<SensorMatch> fitting(Path file) throws IOException {
    return find(file, false).stream().limit(MAX_COUNT).toList();
  }

  /** Returns the modes that show a picture, if the file is a recording that was cut off. */
  static List<SensorMatch> cutOff(Path file) throws IOException {
    return find(file, true).stream()
        .filter(candidate -> candidate.looksLikeAPicture() && candidate.survey().rowsLineUp())
        .limit(MAX_CUT_OFF_COUNT)
        .toList();
  }

  private static List<SensorMatch> find(Path file, boolean cutOff) throws IOException {
    List<SensorMatch> candidates = new ArrayList<>();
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
    candidates.sort(Comparator.comparingDouble(SensorMatch::cost));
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

  private static SensorMatch candidate(
      FileChannel channel, List<SensorMode> modes, FrameLayout layout, int stride)
      throws IOException {
    List<Camera> cameras = modes.stream().map(SensorMode::camera).toList();
    SampleSurvey survey = survey(channel, layout, stride);
    RawCoding coding = layout.format().coding().orElseThrow();
    PixelFormat format =
        PixelFormat.raw(
            survey.mosaic(cameras.getFirst()),
            coding == RawCoding.BITS_16 ? survey.unpackedCoding(cameras.getFirst()) : coding);
    return new SensorMatch(cameras, layout.withFormat(format), stride, channel.size(), survey);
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
