package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.pipe;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrcmTest {
  @TempDir Path folder;

  /** Returns the fields that start a header. */
  static byte[] fields(int width, int height, int right, int down, int order, int format) {
    ByteBuffer header = ByteBuffer.allocate(246).order(ByteOrder.LITTLE_ENDIAN).put(bytes("BRCMo"));
    header.position(208).putShort((short) width).putShort((short) height);
    header.putShort((short) right).putShort((short) down);
    return header.put(244, (byte) order).put(245, (byte) format).array();
  }

  /** Returns a block in which each row starts with its number. */
  private static byte[] block(byte[] fields, int length, int stride) {
    byte[] block = Arrays.copyOf(fields, length);
    for (int y = 0; 32768 + y * stride < length; y++) {
      block[32768 + y * stride] = (byte) y;
    }
    return block;
  }

  private static byte[] small() {
    return block(fields(4, 2, 0, 0, 2, 3), 32768 + 32 * 16, 32);
  }

  /** The first four lengths are those that picamera and other readers seek back by. */
  @ParameterizedTest
  @CsvSource({
    "2592, 1944, 0, 0, 2, 3, 6404096, 3264, BGGR_10P",
    "1920, 1080, 16, 16, 1, 3, 2717696, 2432, GBRG_10P",
    "3280, 2464, 0, 16, 0, 3, 10270208, 4128, RGGB_10P",
    "4056, 3040, 0, 16, 3, 4, 18711040, 6112, GRBG_12P",
    "40, 10, 0, 0, 2, 2, 33792, 64, BGGR_8",
    "40, 10, 0, 0, 2, 5, 34304, 96, BGGR_14P",
    "40, 10, 0, 0, 2, 6, 34304, 96, BGGR_16",
    "128, 16, 0, 0, 2, 0, 35328, 160, BGGR_10P",
    "128, 16, 0, 0, 2, 0, 35840, 192, BGGR_12P"
  })
  void theHeaderGivesTheLayout(
      int width,
      int height,
      int right,
      int down,
      int order,
      int code,
      int length,
      int stride,
      PixelFormat format)
      throws IOException {
    byte[] block = block(fields(width, height, right, down, order, code), length, stride);
    try (FrameReader reader = FrameReader.open(Files.write(folder.resolve("a.raw"), block))) {
      Frame frame = reader.read();
      assertThat(frame.layout().format()).isEqualTo(format);
      int[] samples = samples(frame);
      int row = format.rowBytes(0, width);
      assertThat(samples.length).isEqualTo(row * height);
      assertThat(samples[row * (height - 1)]).isEqualTo((height - 1) & 0xFF);
      assertThat(reader.read()).isNull();
      assertThat(reader.notices()).hasSize(code == 0 ? 1 : 0);
    }
  }

  @Test
  void aJpegGivesItsPictureWithANoticeOrTheSamplesOnRequest() throws IOException {
    byte[] file = bytes(Pictures.flatJpeg(false, 1, 2, 3), "@", small());
    FrameReader picture = pipe((Object) file);
    assertThat(picture.container()).isEqualTo(Container.JPEG);
    assertThat(picture.skip(9)).isEqualTo(1);
    assertThat(picture.notices()).singleElement().asString().contains("BRCM", "4x2 BGGR_10P");

    FrameReader raw = FrameReader.openSamples(new ByteArrayInputStream(bytes(file, file)), "in");
    assertThat(samples(raw.read())).containsExactly(0, 0, 0, 0, 0, 1, 0, 0, 0, 0);
    assertThat(raw.skip(9)).isEqualTo(1);
    assertThat(raw.notices()).isEmpty();
  }

  @Test
  void bytesThatTheHeaderDoesNotExplainAreNoticed() throws IOException {
    FrameReader reader = pipe(small(), new byte[999]);
    assertThat(reader.skip(9)).isEqualTo(1);
    assertThat(reader.notices()).singleElement().asString().contains("more follows");
  }

  @Test
  void faultsAreNamed() throws IOException {
    assertRefused(Pictures.flatJpeg(false, 1, 2, 3), "no BRCM block");
    assertRefused(Arrays.copyOf(small(), 999), "cut off after 999");
    assertRefused(Arrays.copyOf(small(), 32770), "too short");
    assertRefused(fields(4, 2, 0, 0, 7, 3), "order is 7");
    assertRefused(fields(4, 2, 0, 0, 2, 9), "format is 9");
    assertRefused(fields(0, 2, 0, 0, 2, 3), "size is 0x2");
    assertRefused(fields(65535, 65535, 0, 0, 2, 3), "the limit");
  }

  private static void assertRefused(byte[] file, String fault) {
    assertThatIOException()
        .isThrownBy(() -> FrameReader.openSamples(new ByteArrayInputStream(file), "in"))
        .withMessageContaining(fault);
  }
}
