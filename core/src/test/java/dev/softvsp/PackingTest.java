package dev.softvsp;

import static dev.softvsp.Frames.bytes;
import static dev.softvsp.Frames.convert;
import static dev.softvsp.Frames.hardware;
import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.frame.ChromaSiting;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Scan;
import dev.softvsp.ops.ChromaFilter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PackingTest {
  /** Words worked out by hand for A = 0xC3, R = 0xF8, G = 0x54, B = 0x0C. */
  @ParameterizedTest
  @CsvSource({
    "RGB332, E8",
    "RGB565, A1FA",
    "RGB565_BE, FAA1",
    "ARGB4444, 50CF",
    "BGRA4444_BE, 05FC",
    "XRGB1555_BE, 7D41",
    "ABGR1555_BE, 855F",
    "RGBA5551, 83FA",
    "XRGB6666_BE, 03E543",
    "RGBX6666_BE, F950C0",
    "XXXBGR2666_BE, 03153E",
    "AXRGB86666_BE, C303E543",
    "RGBXXXA66628_BE, F8540CC3",
    "XXRGB7666_BE, 01F20143",
    "XRGB16565_BE, 0000FAA1",
    "XBGR4444, 5F00",
    "BGRX4444, F005",
    "XBGR1555, 5F05",
    "BGRX5551, BE0A",
    "BGR, 0C54F8",
    "BGRA, 0C54F8C3",
    "XBGR, FF0C54F8"
  })
  void rgbFieldsLieWhereTheirNameSays(PixelFormat format, String hex) {
    Frame pixel = Frames.of(PixelFormat.ARGB, 1, 1, 0xC3, 0xF8, 0x54, 0x0C);
    Frame expected = Frame.wrap(format, 1, 1, HexFormat.of().parseHex(hex));
    assertThat(hardware(pixel, format)).isEqualTo(bytes(expected));
  }

  @ParameterizedTest
  @CsvSource({"RGB_PLANAR, 142536", "BGR_PLANAR, 362514", "GBR_PLANAR, 253614"})
  void planarRgbHasAPlaneForEachColour(PixelFormat format, String digits) {
    int[] planes = digits.chars().map(c -> c - '0').toArray();
    Frame packed = Frames.of(PixelFormat.RGB, 2, 1, 1, 2, 3, 4, 5, 6);
    assertThat(bytes(convert(packed, format))).isEqualTo(planes);
    assertThat(bytes(convert(Frames.of(format, 2, 1, planes), PixelFormat.RGB)))
        .isEqualTo(bytes(packed));
  }

  /** Luma is 1 to 4, Cb 5, Cr 6. */
  @ParameterizedTest
  @CsvSource({
    "NV21, 123465", "I420, 123456", "YV12, 123465", "NV16, 12345656", "YV16, 12346655",
    "YUYV, 15263546", "UYVY, 51625364", "VYUY, 61526354", "YVYU, 16253645", "YYUV, 12563456",
    "YYYYUV, 123456", "YUV24, 156256356456", "NV42, 123465656565", "GREY, 1234"
  })
  void ycbcrBytesLieWhereTheirNameSays(PixelFormat format, String digits) {
    Frame block = Frames.of(PixelFormat.NV12, 2, 2, 1, 2, 3, 4, 5, 6);
    assertThat(bytes(convert(block, format))).isEqualTo(digits.chars().map(c -> c - '0').toArray());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "(RGGB|GRBG|GBRG|BGGR|MONO)_.*")
  void everyFormatSurvivesATripThroughAWiderOne(PixelFormat format) {
    boolean subsampled = format.chromaColumns() > 1;
    PixelFormat wide =
        switch (format.family()) {
          case RGB -> PixelFormat.RGBA;
          case YCBCR -> PixelFormat.I444A;
          default -> PixelFormat.AHSV;
        };
    Frame clean = convert(Frames.noise(format, 37, 5), format);
    Pipeline widen = Pipeline.from(clean.layout()).chromaFilter(ChromaFilter.NEAREST).to(wide);
    Frame widened = Frames.run(widen, clean);
    Pipeline narrow =
        Pipeline.from(widened.layout())
            .to(subsampled ? clean.layout().withSiting(ChromaSiting.CENTER) : clean.layout());
    assertThat(bytes(Frames.run(narrow, widened))).isEqualTo(bytes(clean));
  }

  @Test
  void narrowWhiteStaysWhiteExceptOnHardware() {
    Frame white = Frames.of(PixelFormat.RGB565, 1, 1, 0xFF, 0xFF);
    assertThat(bytes(convert(white, PixelFormat.RGBA))).containsExactly(255, 255, 255, 255);
    assertThat(hardware(white, PixelFormat.RGBA)).containsExactly(0xF8, 0xFC, 0xF8, 255);
    Frame translucent = Frames.of(PixelFormat.ARGB4444_BE, 1, 1, 0x9A, 0xBC);
    assertThat(hardware(translucent, PixelFormat.ARGB)).containsExactly(0x99, 0xA0, 0xB0, 0xC0);
  }

  @Test
  void narrowingTakesTheNearestLevel() {
    Frame pixel = Frames.of(PixelFormat.RGB, 1, 1, 20, 225, 200);
    assertThat(bytes(convert(pixel, PixelFormat.RGB332))).containsExactly(0b001_110_10);
  }

  @Test
  void repackingOddSizesLosesNothing() {
    Frame nv21 = Frames.noise(PixelFormat.NV21, 5, 3);
    assertThat(bytes(convert(convert(nv21, PixelFormat.I420), PixelFormat.NV21)))
        .isEqualTo(bytes(nv21));
  }

  @Test
  void hardwareChromaFollowsTheSiliconsFilters() {
    Frame whole = Frames.of(PixelFormat.I444, 2, 2, 1, 2, 3, 4, 10, 13, 90, 90, 20, 21, 90, 90);
    assertThat(hardware(whole, PixelFormat.I420)).containsExactly(1, 2, 3, 4, 11, 20);
    Frame half = Frames.of(PixelFormat.I422, 4, 1, 1, 2, 3, 4, 10, 13, 200, 100);
    assertThat(hardware(half, PixelFormat.I444))
        .containsExactly(1, 2, 3, 4, 10, 11, 13, 13, 200, 150, 100, 100);
  }

  @ParameterizedTest
  @CsvSource({"LEFT, 0 40 80 80", "CENTER, 0 20 60 80"})
  void chromaIsInterpolatedWhereItIsSited(ChromaSiting siting, String cb) {
    FrameLayout layout = FrameLayout.of(PixelFormat.I422, 4, 1).withSiting(siting);
    int[] out = bytes(convert(Frames.of(layout, 0, 0, 0, 0, 0, 80, 0, 0), PixelFormat.I444));
    assertThat(Arrays.copyOfRange(out, 4, 8))
        .isEqualTo(Stream.of(cb.split(" ")).mapToInt(Integer::parseInt).toArray());
  }

  @Test
  void chromaIsFilteredDownInBothDirections() {
    int[] samples = new int[24];
    System.arraycopy(new int[] {0, 80, 160, 240, 0, 0, 0, 0}, 0, samples, 8, 8);
    int[] out = bytes(convert(Frames.of(PixelFormat.I444, 4, 2, samples), PixelFormat.I420));
    assertThat(Arrays.copyOfRange(out, 8, 10)).containsExactly(10, 80);
  }

  @Test
  void interlacedChromaStaysInItsField() {
    FrameLayout layout = FrameLayout.of(PixelFormat.I420, 1, 4).withScan(Scan.TOP_FIELD_FIRST);
    Frame fields = Frames.of(layout, 0, 0, 0, 0, 10, 200, 0, 0);
    Frame whole = convert(fields, PixelFormat.I444);
    assertThat(Arrays.copyOfRange(bytes(whole), 4, 8)).containsExactly(10, 200, 10, 200);
    assertThat(bytes(convert(whole, PixelFormat.I420))).isEqualTo(bytes(fields));
  }
}
