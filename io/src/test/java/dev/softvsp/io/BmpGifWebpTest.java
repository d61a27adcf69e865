package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.pipe;
import static dev.softvsp.io.Fixtures.ramp;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Rotation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BmpGifWebpTest {
  /** What cwebp makes of the pixels 10, 20, 30 and 200, 100, 50. */
  private static final byte[] LOSSLESS =
      riff("VP8L", HexFormat.of().parseHex("2f010000000f700aa82bf89ec263fe83071588e87f00"));

  /** What cwebp makes of 2x2 pixels of 200, 60, 40. */
  private static final byte[] LOSSY =
      riff(
          "VP8 ",
          HexFormat.of()
              .parseHex(
                  "b001009d012a0200020002003425a00274ba0004300000feec70dff80dd7c5b4cbffab43ff56"
                      + "87fead0fdbb00000"));

  static Stream<byte[]> files() {
    return Stream.of(
        bmp(1, 2, 24, bytes(3, 2, 1, 0, 6, 5, 4, 0)),
        bmp(2, 1, 32, ramp(8)),
        gif(1, 3, gifPicture(0, 3, 0, 0, 1, 2)),
        webp(LOSSLESS),
        webp(extended(2, 2), riff("ALPH", bytes(0, ramp(4))), LOSSY));
  }

  @Test
  void aBmpsRowsRunUpUnlessItsHeightIsNegative() throws IOException {
    byte[] rows = bytes(3, 2, 1, 0, 6, 5, 4, 0);
    assertThat(rgba(bmp(1, 2, 24, rows))).containsExactly(4, 5, 6, 255, 1, 2, 3, 255);
    assertThat(rgba(bmp(1, -2, 24, rows))).containsExactly(1, 2, 3, 255, 4, 5, 6, 255);
  }

  @Test
  void aBmpsFourthByteIsAlphaUnlessAlwaysZero() throws IOException {
    assertThat(rgba(bmp(1, 1, 32, bytes(3, 2, 1, 9)))).containsExactly(1, 2, 3, 9);
    assertThat(rgba(bmp(1, 1, 32, bytes(3, 2, 1, 0)))).containsExactly(1, 2, 3, 255);
  }

  @ParameterizedTest
  @CsvSource({"RGB, 18", "GREY, 6"})
  void aBmpIsWrittenWithoutLoss(PixelFormat format, int length, @TempDir Path folder)
      throws IOException {
    Frame frame = Frame.wrap(format, 3, 2, ramp(length));
    Path file = folder.resolve("out.BMP");
    try (FrameWriter writer = FrameWriter.create(file, StreamHeader.of(frame.layout()))) {
      writer.write(frame);
      writer.commit();
    }
    FrameReader reader = pipe((Object) Files.readAllBytes(file));
    assertThat(reader.container()).isEqualTo(Container.BMP);
    assertThat(samples(reader.read(), format)).containsExactly(samples(frame));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.gif", "a.WebP", "a.mp4", "a%d.EXR", "a.y4m.gz"})
  void aNameThatPromisesAnotherFormatIsRefused(String name, @TempDir Path folder)
      throws IOException {
    StreamHeader header = StreamHeader.of(Frame.wrap(PixelFormat.GREY, 1, 1, ramp(1)).layout());
    assertThatIOException()
        .isThrownBy(() -> FrameWriter.create(folder.resolve(name), header))
        .withMessageContaining("cannot be written");
    assertThat(Fixtures.fileNames(folder)).isEmpty();
  }

  @Test
  void aShortInterlacedGifsRowsAreInOrder() throws IOException {
    assertThat(samples(pipe((Object) gif(1, 3, gifPicture(0, 3, 0x40, 0, 2, 1))).read()))
        .containsExactly(10, 20, 30);
  }

  @Test
  void anAnimatedGifGivesItsFirstPictureOnItsScreen() throws IOException {
    FrameReader reader = pipe((Object) gif(2, 1, gifPicture(1, 1, 0, 2), gifPicture(0, 1, 0, 1)));
    assertThat(samples(reader.read(), PixelFormat.RGBA))
        .containsExactly(0, 0, 0, 0, 30, 30, 30, 255);
    assertThat(reader.read()).isNull();
    assertThat(reader.notices()).singleElement().asString().contains("animated GIF");
  }

  @Test
  void aGifWhoseCodesEndEarlyIsAnError() {
    assertThatIOException().isThrownBy(() -> rgba(gif(1, 3, gifPicture(0, 3, 0, 1))));
  }

  @Test
  void losslessWebpIsExactAndRotatedByItsExif() throws IOException {
    byte[] exif = riff("EXIF", Pictures.tiff(ByteOrder.BIG_ENDIAN, 274, 6));
    FrameReader reader = pipe((Object) webp(extended(2, 1), LOSSLESS, exif));
    assertThat(samples(reader.read(), PixelFormat.RGB)).containsExactly(10, 20, 30, 200, 100, 50);
    assertThat(reader.header().rotation()).isNotEqualTo(Rotation.NONE);
  }

  @ParameterizedTest
  @CsvSource({"0, 20, 30, 40", "1, 30, 40, 80", "2, 30, 40, 70", "3, 30, 40, 100"})
  void lossyWebpHasItsAlphaUnfiltered(int filter, int second, int third, int fourth)
      throws IOException {
    int[] pixels =
        rgba(webp(extended(2, 2), riff("ALPH", bytes(filter << 2, 10, 20, 30, 40)), LOSSY));
    assertThat(IntStream.of(3, 7, 11, 15).map(at -> pixels[at]))
        .containsExactly(10, second, third, fourth);
    assertThat(pixels[0]).isCloseTo(200, within(4));
    assertThat(pixels[2]).isCloseTo(40, within(4));
  }

  @Test
  void anAnimatedWebpGivesItsFirstPictureOnItsCanvas() throws IOException {
    byte[] frame = riff("ANMF", bytes(1, new byte[5], 1, new byte[9], LOSSLESS));
    FrameReader reader = pipe((Object) webp(extended(4, 1), frame, frame));
    assertThat(samples(reader.read(), PixelFormat.RGBA))
        .containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 10, 20, 30, 255, 200, 100, 50, 255);
    assertThat(reader.notices()).singleElement().asString().contains("animated WebP");
  }

  @ParameterizedTest
  @MethodSource("files")
  void filesMayFollowEachOtherButNotBeCutOff(byte[] file) throws IOException {
    assertThat(pipe(file, file, file).skip(9)).isEqualTo(3);
    assertThatIOException().isThrownBy(() -> rgba(Arrays.copyOf(file, file.length - 3)));
  }

  @Test
  void aHugeSizeIsRefusedBeforeAllocation() {
    Stream.of(
            bmp(16000, 16000, 24, ramp(8)),
            gif(16000, 16000, gifPicture(0, 1, 0, 1)),
            webp(riff("VP8L", bytes(0x2F, 255, 255, 255, 15, 0))))
        .forEach(
            file ->
                assertThatIOException()
                    .isThrownBy(() -> rgba(file))
                    .withMessageMatching("in: (too short|cannot decode the BMP): .*"));
  }

  private static int[] rgba(byte[] file) throws IOException {
    return samples(pipe((Object) file).read(), PixelFormat.RGBA);
  }

  private static byte[] words(int... values) {
    ByteBuffer out = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    out.asIntBuffer().put(values);
    return out.array();
  }

  private static byte[] bmp(int width, int height, int bits, byte[] rows) {
    return bytes(
        "BM",
        words(54 + rows.length, 0, 54, 40, width, height, 1 | bits << 16),
        new byte[24],
        rows);
  }

  /** Its palette is the greys 10, 20, 30 and 40. */
  private static byte[] gif(int width, int height, byte[]... pictures) {
    byte[] palette = bytes(10, 10, 10, 20, 20, 20, 30, 30, 30, 40, 40, 40);
    return bytes(
        "GIF89a",
        words(width | height << 16),
        0x81,
        0,
        0,
        palette,
        bytes((Object[]) pictures),
        ";");
  }

  /** One column, in codes of a byte each: clear, the indices, and end. */
  private static byte[] gifPicture(int left, int height, int flags, Object... indices) {
    return bytes(
        ",",
        words(left, 1 | height << 16),
        flags,
        7,
        indices.length + 2,
        128,
        bytes(indices),
        129,
        0);
  }

  private static byte[] riff(String type, byte[] data) {
    return bytes(type, words(data.length), data, new byte[data.length % 2]);
  }

  private static byte[] extended(int width, int height) {
    return riff("VP8X", bytes(new byte[4], width - 1, 0, 0, height - 1, 0, 0));
  }

  private static byte[] webp(byte[]... chunks) {
    return riff("RIFF", bytes("WEBP", bytes((Object[]) chunks)));
  }
}
