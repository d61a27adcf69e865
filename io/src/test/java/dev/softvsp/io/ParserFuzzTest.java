package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.ramp;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Development;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any bytes either give something that can be used, or are refused with a short line of plain text.
 * To fuzz one parser: {@code JAZZER_FUZZ=1 mvn test -pl io -am -Dtest=ParserFuzzTest#y4m
 * -Dsurefire.failIfNoSpecifiedTests=false}.
 */
class ParserFuzzTest {
  private static final int REPLAYS = 400;
  private static final String PLAIN_LINE = "[ -~]{1,400}";
  private static final Frame SENSOR = Frame.wrap(PixelFormat.BGGR_16, 2, 2, ramp(8));

  @TempDir static Path folder;

  static Stream<byte[]> y4mSeeds() {
    return Stream.of(
        bytes(
            "YUV4MPEG2 W3 H1 F30000:1001 Im A1:1 C420mpeg2 Xa=1\nFRAME Itii\n", ramp(7), "FRAME\n"),
        bytes("YUV4MPEG2 W1 H1 It C444p10 XCOLORRANGE=FULL\nFRAME\n", ramp(6), "FRAME\n", ramp(6)));
  }

  static Stream<byte[]> pnmSeeds() {
    return Stream.of(
        bytes("P1 2 1 10 P2 #c\n1 1 1023 7 P3 1 1 9 1 2 3"),
        bytes("P5 2 1 4095\n", ramp(4), "P4 9 1\n", ramp(2), "P6 1 1 255\n", ramp(3)),
        bytes(
            "P7\nWIDTH 1\nHEIGHT 1\nDEPTH 2\nMAXVAL 9\nTUPLTYPE GRAYSCALE_ALPHA\nENDHDR\n", 1, 2));
  }

  static Stream<byte[]> npySeeds() {
    return Stream.of(
        bytes(NpyTest.header(1, "'|u1'", "2, 1, 2, 3"), ramp(12)),
        bytes(NpyTest.header(2, "'>u2'", "2, 3"), ramp(12), NpyTest.header(1, "'<f4'", "1,")));
  }

  static Stream<byte[]> brcmSeeds() throws IOException {
    return Stream.of(
        BrcmTest.fields(4, 2, 0, 0, 2, 0),
        bytes(Pictures.flatJpeg(false, 1, 2, 3), BrcmTest.fields(7, 3, 30, 16, 1, 5)));
  }

  static Stream<byte[]> cubeSeeds() {
    String curve = "LUT_1D_SIZE 2\r\nDOMAIN_MIN 0 -1 0\nDOMAIN_MAX 1 2 3\n0 .5 1e-7\n1 1 2 # c\n";
    return Stream.of(
        bytes("TITLE \"t\"\nLUT_1D_INPUT_RANGE 0 2\n", curve),
        bytes("LUT_3D_SIZE 2\nLUT_3D_INPUT_RANGE 0 2\n", curve, "0 1 0\n".repeat(8)),
        curve.getBytes(StandardCharsets.UTF_16));
  }

  static Stream<byte[]> sideFileSeeds() {
    String text =
        "ExposureTime=9\nColourGains=[ 1,5, 2,0 ]\nSensorTimestamp=1\n\nFrameDuration=1\n";
    return Stream.of(
        bytes(
            "[{\"ColourGains\":[1.5,2],\"SensorBlackLevels\":[1,2,3,4],\"x\":{\"y\":\"\\\"}\"}},",
            "{\"ColourCorrectionMatrix\":[[2,0,0],[0,1,0],[0,0,1]],\"AnalogueGain\":1e1}]"),
        bytes(text),
        text.getBytes(StandardCharsets.UTF_16LE),
        ("[" + "色".repeat(99)).getBytes(StandardCharsets.UTF_8));
  }

  static Stream<byte[]> tuningSeeds() {
    return Stream.of(
        bytes(TuningTest.camera(16, 12).replaceAll("(\\.\\d\\d)\\d+", "$1")),
        bytes(
            "{\"rpi.awb\":{\"ct_curve\":[3000,0.6,0.5,5000,0.4,0.7],\"sensitivity_r\":1.1},",
            "\"rpi.alsc\":{\"corner_strength\":2},\"rpi.contrast\":{\"gamma_curve\":[0,0,9,99]}}"));
  }

  static Stream<byte[]> exifSeeds() {
    return Stream.of(
        Pictures.tiff(ByteOrder.BIG_ENDIAN, 274, 6, 34665, 8),
        Pictures.tiff(ByteOrder.LITTLE_ENDIAN, 256, 1 << 20, 274, 3),
        bytes(
            "II+\0",
            8,
            0,
            0,
            0,
            16,
            new byte[7],
            1,
            new byte[7],
            18,
            1,
            3,
            0,
            1,
            new byte[7],
            8,
            new byte[15]));
  }

  static Stream<byte[]> imageSeeds() throws IOException {
    return Stream.of(
        Pictures.png(2, 0, bytes(0x60), Pictures.chunk("tRNS", 0, 2)),
        Pictures.withSegment(
            0xE1,
            bytes("Exif\0\0", Pictures.tiff(ByteOrder.BIG_ENDIAN, 274, 6, 34665, 8)),
            Pictures.flatJpeg(false, 1, 2, 3)),
        Pictures.greyTiff(2, 2, 274, 6, 277, 1, 278, 2),
        Pictures.greyTiff(2, 2, 322, 16, 323, 16, 324, 0, 325, 99));
  }

  static Stream<byte[]> moreImageSeeds() throws IOException {
    byte[] row = Pictures.deflated(ramp(12));
    return Stream.concat(
        BmpGifWebpTest.files(),
        Stream.of(
            Pictures.rowTiff(
                ByteOrder.BIG_ENDIAN, 2, row, 258, 16, 259, 8, 262, 2, 277, 3, 317, 3, 339, 3),
            Pictures.rowTiff(
                ByteOrder.LITTLE_ENDIAN, 2, ramp(9), 258, 11, 262, 0, 277, 2, 338, 1)));
  }

  static Stream<byte[]> profileSeeds() {
    return Stream.of(ColorSpace.CS_LINEAR_RGB, ColorSpace.CS_GRAY)
        .map(space -> ICC_Profile.getInstance(space).getData());
  }

  @MethodSource("profileSeeds")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "2m")
  void profile(byte[] file) throws IOException {
    readProfile(file);
  }

  @MethodSource("y4mSeeds")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "2m")
  void y4m(byte[] file) throws IOException {
    readFrames(file);
  }

  @MethodSource("pnmSeeds")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "2m")
  void pnm(byte[] file) throws IOException {
    readFramesAndSamples(file);
  }

  @MethodSource("npySeeds")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "2m")
  void npy(byte[] file) {
    readFrames(file);
  }

  @MethodSource("brcmSeeds")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "2m")
  void brcm(byte[] start) {
    readBlock(start);
  }

  @MethodSource("cubeSeeds")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "2m")
  void cube(byte[] file) throws IOException {
    readCube(file);
  }

  @MethodSource("sideFileSeeds")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "2m")
  void sideFile(byte[] file) throws IOException {
    readSideFile(file);
  }

  @MethodSource("tuningSeeds")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "2m")
  void tuning(byte[] file) throws IOException {
    readTuning(file);
  }

  @MethodSource("exifSeeds")
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "2m")
  void exif(byte[] file) throws IOException {
    readExif(file);
  }

  @MethodSource({"imageSeeds", "moreImageSeeds"})
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "2m")
  void image(byte[] file) throws IOException {
    readFrames(file);
  }

  @Test
  void seededMutationsAreReadOrRefused() throws IOException {
    replay(y4mSeeds(), ParserFuzzTest::readFrames);
    replay(pnmSeeds(), ParserFuzzTest::readFramesAndSamples);
    replay(npySeeds(), ParserFuzzTest::readFrames);
    replay(brcmSeeds(), ParserFuzzTest::readBlock);
    replay(cubeSeeds(), ParserFuzzTest::readCube);
    replay(sideFileSeeds(), ParserFuzzTest::readSideFile);
    replay(tuningSeeds(), ParserFuzzTest::readTuning);
    replay(exifSeeds(), ParserFuzzTest::readExif);
    replay(imageSeeds(), ParserFuzzTest::readFrames);
    replay(moreImageSeeds(), ParserFuzzTest::readFrames);
    replay(profileSeeds(), ParserFuzzTest::readProfile);
  }

  private static void replay(Stream<byte[]> seeds, ThrowingConsumer<byte[]> parser) {
    Random random = new Random(1);
    List<byte[]> files = seeds.toList();
    for (int i = 0; i < REPLAYS; i++) {
      byte[] file = files.get(i % files.size());
      for (int changes = i % 5; changes > 0; changes--) {
        file = mutated(file, random);
      }
      try {
        parser.accept(file);
      } catch (Throwable e) {
        throw new AssertionError("for the file " + HexFormat.of().formatHex(file), e);
      }
    }
  }

  private static byte[] mutated(byte[] file, Random random) {
    int at = random.nextInt(file.length + 1);
    byte[] before = Arrays.copyOf(file, at);
    byte[] after = Arrays.copyOfRange(file, Math.min(at + 1, file.length), file.length);
    return switch (random.nextInt(8)) {
      case 0 -> before;
      case 1 -> bytes(before, after);
      case 2 -> bytes(before, "9".repeat(random.nextInt(24)), after);
      default -> bytes(before, random.nextInt(256), after);
    };
  }

  private static void readFrames(byte[] file) {
    try (FrameReader reader = FrameReader.open(new ByteArrayInputStream(file), "in")) {
      copy(reader);
    } catch (IOException e) {
      assertRefusal(e, "in");
    }
  }

  private static void readFramesAndSamples(byte[] file) {
    readFrames(file);
    try (var reader = FrameReader.openSamples(new ByteArrayInputStream(file), "in", Mosaic.RGGB)) {
      copy(reader);
    } catch (IOException e) {
      assertRefusal(e, "in");
    }
  }

  /** The long, unused rest of the header is added, so that changes fall on its fields. */
  private static void readBlock(byte[] start) {
    byte[] file = Arrays.copyOf(start, start.length + 34_000);
    readFrames(file);
    try (var reader = FrameReader.openSamples(new ByteArrayInputStream(file), "in")) {
      copy(reader);
    } catch (IOException e) {
      assertRefusal(e, "in");
    }
  }

  private static void copy(FrameReader reader) throws IOException {
    for (Frame frame = reader.read(); frame != null; frame = reader.read()) {
      assertThat(frame.layout()).isEqualTo(reader.header().layout());
      if (frame.layout().byteSize() < 1000) {
        assertThat(Fixtures.samples(frame)).hasSize((int) frame.layout().byteSize());
      }
    }
    assertPlain(reader.notices());
  }

  private static void readCube(byte[] file) throws IOException {
    Path path = Files.write(folder.resolve("in.cube"), file);
    try {
      TableFile table = TableFile.read(path);
      Frame pixels = Frame.wrap(PixelFormat.RGB, 2, 1, bytes(0, 0, 0, 255, 99, 255));
      table.applyTo(Pipeline.from(pixels.layout())).to(PixelFormat.RGB).run(pixels, pixels);
      assertPlain(table.notices());
    } catch (IOException e) {
      assertRefusal(e, path.toString());
    }
  }

  private static void readSideFile(byte[] file) throws IOException {
    Path path = Files.write(folder.resolve("in.json"), file);
    try (MetadataReader reader = MetadataReader.open(path)) {
      for (SensorMetadata record = reader.read(); record != null; record = reader.read()) {
        if (!record.equals(SensorMetadata.EMPTY)) {
          use(record);
        }
      }
      assertPlain(reader.notices());
    } catch (IOException e) {
      assertRefusal(e, path.toString());
    }
  }

  private static void readTuning(byte[] file) throws IOException {
    Path path = Files.write(folder.resolve("tuning.json"), file);
    try {
      Tuning tuning = Tuning.read(path);
      tuning.development(SensorMetadata.EMPTY.withGains(2, 1.5));
      tuning.development(SensorMetadata.EMPTY.withColorTemperature(4000));
    } catch (IOException e) {
      assertRefusal(e, path.toString());
    }
  }

  private static void use(SensorMetadata record) throws IOException {
    FrameLayout layout = SENSOR.layout();
    Pipeline.fromRaw(layout).develop(record.applyTo(Development.NEUTRAL)).to(PixelFormat.RGB);
    OutputStream nowhere = OutputStream.nullOutputStream();
    try (var dng = FrameWriter.create(nowhere, "out", Container.DNG, StreamHeader.of(layout))) {
      dng.write(SENSOR, record);
    }
  }

  /** No EXIF data spoils the picture. */
  private static void readExif(byte[] exif) throws IOException {
    byte[] file = Pictures.png(8, 0, bytes(1, 2), Pictures.chunk("eXIf", (Object) exif));
    try (FrameReader reader = FrameReader.open(new ByteArrayInputStream(file), "in")) {
      assertThat(Fixtures.samples(reader.read())).containsExactly(1, 2);
    }
  }

  /** No profile stops the picture from being read. */
  private static void readProfile(byte[] profile) throws IOException {
    byte[] chunk = Pictures.chunk("iCCP", "name", 0, 0, Pictures.deflated(profile));
    assertThat(
            Fixtures.samples(Fixtures.pipe((Object) Pictures.png(8, 0, bytes(1, 2), chunk)).read()))
        .hasSize(2);
  }

  private static void assertRefusal(IOException fault, String name) {
    assertThat(fault.getMessage()).startsWith(name + ": ").doesNotContain("Exception");
    assertPlain(List.of(fault.getMessage().substring(name.length())));
  }

  private static void assertPlain(List<String> messages) {
    messages.forEach(message -> assertThat(message).matches(PLAIN_LINE));
  }
}
