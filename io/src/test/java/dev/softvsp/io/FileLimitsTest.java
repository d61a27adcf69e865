package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.samples;
import static dev.softvsp.io.Pictures.chunk;
import static dev.softvsp.io.Pictures.greyTiff;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests' heap is 256 MiB, so allocating any of these sizes fails. */
class FileLimitsTest {
  private static final int LARGEST = 16384;

  @TempDir Path folder;

  static Stream<Arguments> claims() throws IOException {
    return Stream.of(
        arguments(bytes("YUV4MPEG2 W16384 H16384 C444\nFRAME\nabc"), "only 3"),
        arguments(bytes("YUV4MPEG2 W16384 H16385\nFRAME\nabc"), "the limit is 268435456 pixels"),
        arguments(bytes("P6 16384 16384 65535\nabc"), "only 3"),
        arguments(bytes("P2 16384 16384 255\n1 2"), "only 3"),
        arguments(bytes("P4 16384 16384\nabc"), "only 3"),
        arguments(png(LARGEST, LARGEST), "cannot hold a 16384x16384 picture"),
        arguments(png(Integer.MAX_VALUE, 1), "each side must be 1 to 65536"),
        arguments(png(49152, 32768), "the limit is 268435456 pixels"),
        arguments(bytes("\211PNG\r\n\032\n", 0x3F, 0, 0, 0, "IHDRabc"), "cut off"),
        arguments(bytes("\211PNG\r\n\032\n", 0xFF, 0, 0, 0, "IHDRabc"), "longer than"),
        arguments(jpeg(LARGEST), "cannot hold a 16384x16384 picture"),
        arguments(jpeg(65000), "the limit is 268435456 pixels"),
        arguments(greyTiff(LARGEST, LARGEST), "cannot hold a 16384x16384 picture"),
        arguments(greyTiff(2, 2, 277, 1 << 30), "the limit is 256"),
        arguments(overlappingTags(), "its tags claim far more"),
        arguments(greyTiff(1 << 30, 2), "each side must be 1 to 65536"),
        arguments(greyTiff(2, 2, 322, 1 << 30, 323, 16, 324, 0, 325, 1), "each side must be"),
        arguments(greyTiff(2, 2, 322, LARGEST, 323, LARGEST, 324, 0, 325, 1), "cannot hold"));
  }

  private static byte[] png(int width, int height) {
    byte[] size = ByteBuffer.allocate(8).putInt(width).putInt(height).array();
    return bytes(
        "\211PNG\r\n\032\n", chunk("IHDR", size, 8, 6, 0, 0, 0), chunk("IDAT"), chunk("IEND"));
  }

  /** Each of 5000 tags claims most of the file as its value. */
  private static byte[] overlappingTags() {
    int[] pairs = IntStream.range(0, 10_000).map(i -> i % 2 == 0 ? 40_000 + i : 1 << 16).toArray();
    ByteBuffer file = ByteBuffer.wrap(Arrays.copyOf(greyTiff(2, 2, pairs), 500_000));
    for (int entry = 7; entry < 5007; entry++) {
      file.putInt(14 + 12 * entry, 100_000);
    }
    return file.array();
  }

  private static byte[] jpeg(int side) throws IOException {
    byte[] file = Pictures.flatJpeg(true, 1, 2, 3);
    int frame = new String(file, StandardCharsets.ISO_8859_1).indexOf("\377\302");
    ByteBuffer.wrap(file).putChar(frame + 5, (char) side).putChar(frame + 7, (char) side);
    return file;
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("claims")
  void aHugeSizeInATinyFileOrPipeIsRefused(byte[] file, String cause) throws IOException {
    Path path = Files.write(folder.resolve("in"), file);
    assertThatIOException().isThrownBy(() -> FrameReader.open(path)).withMessageContaining(cause);
    assertThatIOException()
        .isThrownBy(() -> Fixtures.pipe((Object) file))
        .withMessageContaining(cause);
  }

  @Test
  void aHugeSizeForAShortPipeOfRawFramesOrSamplesIsRefused() {
    RawLayout huge = RawLayout.of(FrameLayout.of(PixelFormat.RGBA, LARGEST, LARGEST));
    assertThatIOException()
        .isThrownBy(() -> FrameReader.open(new ByteArrayInputStream(new byte[99999]), "in", huge))
        .withMessageEndingWith("takes 1073741824 bytes, but there are only 99999");
    var grey = new ByteArrayInputStream(bytes("P5 16384 16384 1023\nabc"));
    assertThatIOException()
        .isThrownBy(() -> FrameReader.openSamples(grey, "in", Mosaic.RGGB))
        .withMessageEndingWith("only 3");
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 2100})
  void readingAheadInAPipeLosesNothing(int rows) throws IOException {
    FrameLayout layout = FrameLayout.of(PixelFormat.GREY, 4096, rows);
    byte[] dump = new byte[2 * 4096 * rows];
    new Random(1).nextBytes(dump);
    var reader = FrameReader.open(new ByteArrayInputStream(dump), "in", RawLayout.of(layout));
    for (long start = 0; start < dump.length; start += layout.byteSize()) {
      MemorySegment expected = MemorySegment.ofArray(dump).asSlice(start, layout.byteSize());
      assertThat(reader.read().planes().getFirst().memory().mismatch(expected)).isEqualTo(-1);
    }
    assertThat(reader.read()).isNull();
  }

  @Test
  void aBlankPictureIsReadHoweverSmallItsFile() throws IOException {
    byte[] blank = new byte[6000 * 6000];
    Frame frame = Frame.wrap(PixelFormat.GREY, 6000, 6000, blank);
    Path file = folder.resolve("blank.jpg");
    try (FrameWriter writer = FrameWriter.create(file, StreamHeader.of(frame.layout()))) {
      writer.write(frame);
      writer.commit();
    }
    try (FrameReader reader = FrameReader.open(file)) {
      assertThat(samples(reader.read().crop(5999, 5999, 1, 1))).containsExactly(0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a":            | [     | 501      | nests deeper than 500 levels
          {"ColourGains":  | [     | 501      | nests deeper than 500 levels
          {"               | k     | 1300000  | a key or value is longer than 1048576
          {"ColourGains":  | 1     | 1100000  | a key or value is longer than 1048576
          {"a":"           | x     | 17000000 | a record is longer than 16777216
          Tensor=          | x     | 17000000 | longer than 16777216
          """)
  void sideFilesHaveLimits(String start, char filler, int count, String cause) throws IOException {
    Path path = repeated("side", start, filler, count);
    try (MetadataReader reader = MetadataReader.open(path)) {
      assertThatIOException().isThrownBy(reader::read).withMessageContaining(cause);
    }
  }

  @ParameterizedTest
  @CsvSource({"'', 'a=1\n'", "{, '\"a\":1,'"})
  void aRecordHasOnlySoManyKeys(String start, String key) throws IOException {
    Path path = Files.writeString(folder.resolve("side"), start + key.repeat(10_001));
    try (MetadataReader reader = MetadataReader.open(path)) {
      assertThatIOException().isThrownBy(reader::read).withMessageEndingWith("10000 keys");
    }
  }

  @Test
  void aCubeHasALongestLine() throws IOException {
    Path path = repeated("long.cube", "LUT_3D_SIZE 2\n", '1', 1_100_000);
    assertThatIOException()
        .isThrownBy(() -> TableFile.read(path))
        .withMessageEndingWith("line 2: is longer than 1048576 characters");
  }

  private Path repeated(String name, String start, char filler, int count) throws IOException {
    char[] run = new char[1000];
    Arrays.fill(run, filler);
    Path path = folder.resolve(name);
    try (Writer out = Files.newBufferedWriter(path)) {
      out.write(start);
      for (int left = count; left > 0; left -= run.length) {
        out.write(run, 0, Math.min(left, run.length));
      }
    }
    return path;
  }
}
