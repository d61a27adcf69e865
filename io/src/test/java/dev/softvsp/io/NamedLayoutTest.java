package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.ramp;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedLayoutTest {
  /** GStreamer's figures are those of gst_video_info_set_format in its release 1.22. */
  @ParameterizedTest
  @CsvSource({
    "gst:I420, 854, 480, 856 428 428, 616320",
    "gst:I420, 9, 5, 12 8 8, 120",
    "gst:NV12, 5, 3, 8 8, 48",
    "gst:NV24, 9, 5, 12 20, 160",
    "gst:RGB, 854, 480, 2564, 1230720",
    "Y42B, 9, 5, 12 8 8, 140",
    "Y41B, 17, 2, 20 8 8, 72",
    "P010_10LE, 9, 5, 20 20, 180",
    "I422_10LE, 5, 3, 12 8 8, 112",
    "gst:Y210, 5, 3, 24, 72",
    "android:YV12, 720, 480, 720 368 368, 522240",
    "android:Y8, 20, 2, 32, 64",
    "Y8, 20, 2, 20, 40",
    "android:NV21, 6, 2, 6 6, 18",
    "I420, 854, 480, 854 427 427, 614880",
    "yuv420p10le, 5, 3, 10 6 6, 54",
    "SRGGB14_CSI2P, 4056, 3040, 7104, 21596160",
    "SBGGR12_CSI2P, 4056, 3040, 6112, 18580480",
    "libcamera:SBGGR16, 4056, 3040, 8128, 24709120",
    "PISP_COMP1_BGGR, 2028, 1520, 2048, 3112960",
    "v4l2:SBGGR16, 4056, 3040, 8112, 24660480"
  })
  void eachFamilyPadsItsOwnWay(String name, int width, int height, String strides, long bytes) {
    RawLayout raw = RawLayout.of(name, width, height);
    assertThat(IntStream.range(0, raw.layout().format().planeCount()).map(raw::stride).toArray())
        .isEqualTo(numbers(strides));
    assertThat(raw.byteSize()).isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "yuv420p, BT709_LIMITED", "yuvj420p, BT709_FULL", "J420, BT601_FULL", "F444, BT709_FULL",
    "H010, BT709_LIMITED", "U422, BT2020_LIMITED", "I400, BT709_LIMITED", "J400, BT601_FULL"
  })
  void someNamesGiveTheColourSpace(String name, ColorSpace space) {
    assertThat(RawLayout.of(name, 1280, 720).layout().colorSpace()).isEqualTo(space);
  }

  @Test
  void paddingIsWrittenAsZerosAndReadOver() throws IOException {
    RawLayout raw = RawLayout.of("gst:I420", 3, 1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (FrameWriter writer =
        FrameWriter.create(out, "out", Container.RAW, StreamHeader.ofPadded(raw))) {
      writer.write(Frame.wrap(PixelFormat.I420, 3, 1, new byte[] {1, 2, 3, 4, 5, 6, 7}));
      writer.commit();
    }
    byte[] file = out.toByteArray();
    assertThat(file).containsExactly(1, 2, 3, 0, 0, 0, 0, 0, 4, 5, 0, 0, 6, 7, 0, 0);
    assertThat(samples(open(raw, file).read())).containsExactly(1, 2, 3, 4, 5, 6, 7);
    assertThat(samples(raw.wrap(ByteBuffer.wrap(file)))).containsExactly(1, 2, 3, 4, 5, 6, 7);
  }

  @ParameterizedTest
  @CsvSource({"18, 3, only fits unpadded", "16, 4, ''", "24, 4, a stride of 3"})
  void theLengthSettlesWhetherAFileIsPadded(
      int length, int secondRow, String notice, @TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("in"), ramp(length));
    try (FrameReader reader = FrameReader.open(file, RawLayout.of("gst:GRAY8", 3, 2))) {
      assertThat(samples(reader.read())[3]).isEqualTo(secondRow);
      assertThat(reader.notices()).hasSize(notice.isEmpty() ? 0 : 1);
      assertThat(String.join("", reader.notices())).contains(notice);
    }
  }

  @Test
  void oneUnpaddedFrameOpensFromAPipe() throws IOException {
    assertThat(samples(open(RawLayout.of("gst:GRAY8", 3, 2), ramp(6)).read()))
        .containsExactly(0, 1, 2, 3, 4, 5);
  }

  /** In 10 bits, 940, 66 and 512 are 235, 16.5 and 128. RGB's 1023, 514 and 4 are 255, 128, 1. */
  @ParameterizedTest
  @CsvSource({
    "P010, 00EB 8010 0080, NV12, 235 17 128",
    "p010be, EB00 1080 8000, NV12, 235 17 128",
    "P016, 7FEB 8010 0080, NV12, 235 17 128",
    "yuv420p10le, AC03 4200 0002, I420, 235 17 128",
    "yuv444p12be, 0EB0 0108 0800, I444, 235 17 128",
    "I420_10LE, AC03 FFFF FFFFFFFF 4200 FFFF 0002 FFFF, I420, 235 17 128",
    "Y212, 00EB 8010 0010 0080, YUYV, 235 17 16 128",
    "gray10le, AC03, GREY, 234",
    "gbrp10le, FF03 0202 0400, GBR_PLANAR, 255 128 1",
    "AR30, 0408F8BF, BGRA, 1 128 255 170",
    "RA30, 1120E0FF, ABGR, 85 1 128 255"
  })
  void deepSamplesAreRoundedWithANotice(String name, String hex, PixelFormat format, String bytes)
      throws IOException {
    FrameReader reader = open(RawLayout.of(name, 1, 1), hex(hex));
    assertThat(reader.header().layout().format()).isEqualTo(format);
    assertThat(samples(reader.read())).isEqualTo(numbers(bytes));
    assertThat(reader.notices()).singleElement().asString().endsWith("rounded to 8 bits");
  }

  @Test
  void aDeepStrideIsInBytes() throws IOException {
    RawLayout raw = RawLayout.of("yuv420p10le", 1, 2).withStrides(8);
    byte[] file = hex("0400FFFFFFFFFFFF 0800FFFFFFFFFFFF 0C00FFFF 1000FFFF");
    assertThat(samples(open(raw, file).read())).containsExactly(1, 2, 3, 4);
  }

  @ParameterizedTest
  @CsvSource({"yuv420p10le, 00EB 0080 0080, top bits as P010", "P010, AC03 0002 0002, low bits"})
  void samplesAtTheWrongEndOfTheirWordsAreNoticed(String name, String hex, String notice)
      throws IOException {
    assertThat(open(RawLayout.of(name, 1, 1), hex(hex)).notices().getLast()).contains(notice);
  }

  @Test
  void refusesWhatItCannotDo() {
    RawLayout deep = RawLayout.of("P010", 2, 2);
    assertThatIllegalStateException().isThrownBy(() -> deep.wrap(ByteBuffer.allocate(12)));
    assertThatIllegalArgumentException().isThrownBy(() -> StreamHeader.ofPadded(deep));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RawLayout.of("gst:RGB", 1, 2).wrap(ByteBuffer.allocate(6)))
        .withMessageContaining("needs 7 bytes");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RawLayout.of("VN12", 2, 2))
        .withMessage("unknown format VN12; did you mean NV12?");
  }

  private static FrameReader open(RawLayout raw, byte[] file) throws IOException {
    return FrameReader.open(new ByteArrayInputStream(file), "in", raw);
  }

  private static byte[] hex(String words) {
    return HexFormat.of().parseHex(words.replace(" ", ""));
  }

  private static int[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }
}
