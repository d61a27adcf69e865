package dev.softvsp.cli.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.io.names.Alias;
import dev.softvsp.io.names.Aliases;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatNameTest {
  @ParameterizedTest
  @CsvSource({
    "R G B, RGB24 drm:BGR888 libcamera:BGR888 rgb24 gst:RGB RAW RGB_888 VSP_IN_RGB888",
    "B G R, BGR24 drm:RGB888 bgr24 gstreamer:BGR libyuv:RGB24 TYPE_3BYTE_BGR",
    "A R G B, ARGB32 BA24 BGRA8888 argb gst:ARGB libyuv:BGRA softvsp:ARGB VSP_OUT_PRGB8888",
    "B G R A, ABGR32 AR24 v4l2:AR24 drm:ARGB8888 bgra BGRA ffmpeg:rgb32 libyuv:ARGB TYPE_INT_ARGB",
    "R G B A, RGBA32 AB24 drm:ABGR8888 rgba ffmpeg:bgr32 libyuv:ABGR ARGB_8888 RGBA_8888",
    "A B G R, BGRA32 RA24 drm:RGBA8888 abgr gst:ABGR libyuv:RGBA TYPE_4BYTE_ABGR",
    "X R G B, RGB32 rgb32 V4L2_PIX_FMT_XRGB32",
    "R5 G6 B5 LE, RGB565 RGBP RGB16 rgb565le",
    "R5 G6 B5, RGB565X VSP_IN_RGB565 VSP_OUT_RGB565 vsp:RGB565",
    "R6 G6 B6 X6 A8, VSP_IN_RGBXA66668 VSP_OUT_RGBXP66668",
    "Y | Cb Cr, NV12 nv12m NM12 fourcc:NV12 VSP_OUT_YUV420_SEMI_PLANAR",
    "Y | Cb | Cr, YUV420 YUV420M YU12 yuv420p I420 yuvj420p J420 Y42B",
    "Y | Cr | Cb, YVU420 YV12 android:YV12",
    "X H S V, HSV32 HSV4",
    "X4 B4 G4 R4 LE, XBGR444 XB12 bgr444le",
    "B4 G4 R4 X4 LE, BGRX444 BX12",
    "X1 B5 G5 R5 LE, XBGR555 XB15 bgr555le BGR15",
    "B5 G5 R5 X1 LE, BGRX555 BX15",
    "B4 G4 R4 A4 LE, GA12 drm:BA12",
    "R3 G3 B2, RGB1 drm:RGB8",
    "R | G | B, gst:RGBP",
    "G | B | R, gbrp GBR",
    "Y | Cb Cr, v4l2:NV24M",
    "Y | Cb | Cr, YUV444 Y444 v4l2:YUV422 drm:YU11",
    "A2 R10 G10 B10 LE, V4L2_PIX_FMT_ARGB2101010 AR30 libyuv:AR30",
    "R10 G10 B10 A2 LE, RGBA1010102 RA30",
    "R10 G10 B10 X2 LE, RGBX1010102 RX30",
    "'Y | Cb Cr, top 10 of 16 bits LE', P010 p010le fourcc:P010 P010_10LE YCBCR_P010",
    "'Y | Cb | Cr, low 12 of 16 bits', yuv420p12be",
    "'Y Cb Y Cr, top 12 of 16 bits LE', Y212",
    "Y Cb Y Cr, YUYV yuyv422 YUY2 VSP_IN_YUV422_INT0_YUY2"
  })
  void eachFamilysNameMeansItsOwnBytes(String bytes, String names) {
    for (String name : names.split(" ")) {
      assertThat(FormatName.parse(name).alias().memoryLayout()).as(name).isEqualTo(bytes);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "BGGR_10P, SBGGR10P SBGGR10_CSI2P pBAA libcamera:SBGGR10_CSI2P",
    "GRBG_12P, SGRBG12P pgCC",
    "RGGB_14P, SRGGB14P SRGGB14_CSI2P pREE",
    "GRBG_14P, pgEE",
    "GBRG_14P, pGEE",
    "BGGR_14P, pBEE",
    "MONO_14P, Y14P fourcc:Y14P",
    "BGGR_16, SBGGR16 BYR2 bayer_bggr16le",
    "RGGB_16, srggb16 RG16 v4l2:RG16",
    "RGB565, drm:RG16",
    "GRBG_12, BA12 v4l2:BA12",
    "MONO_10P, Y10P R10_CSI2P fourcc:Y10P",
    "MONO_16, Y16 R16",
    "GRBG_COMP1, PISP_COMP1_GRBG GRBG_PISP_COMP1 GRBG16_PISP_COMP1 PC1G",
    "GBRG_COMP1, PC1g",
    "MONO_COMP2, V4L2_PIX_FMT_PISP_COMP2_MONO PC2M",
    "RGGB_COMP3, PISP_COMP3_RGGB"
  })
  void sensorFormatsHaveTheirNames(String format, String names) {
    for (String name : names.split(" ")) {
      assertThat(FormatName.parse(name).format().name()).as(name).isEqualTo(format);
    }
  }

  @Test
  void everyNameInTheTableCanBeReachedWithItsPrefix() {
    for (Alias alias : Aliases.all()) {
      assertThat(FormatName.parse(alias.qualified()).alias()).isEqualTo(alias);
    }
  }

  @Test
  void someNamesSayMoreThanTheBytes() {
    assertThat(FormatName.parse("yuvj420p").alias().isFullRange()).isTrue();
    assertThat(FormatName.parse("yuv420p").alias().isFullRange()).isFalse();
    assertThat(FormatName.parse("android:ARGB_8888").alias().isPremultiplied()).isTrue();
    assertThat(FormatName.parse("android:RGBA_8888").alias().isPremultiplied()).isFalse();
  }

  @Test
  void aDisputedNameShowsTheBytesChosen() {
    assertThat(FormatName.parse("RGB24").ambiguityNote())
        .hasValue("RGB24 is taken as R G B; libyuv:RGB24 is B G R");
    assertThat(FormatName.parse("rgb32").ambiguityNote())
        .hasValue("rgb32 is taken as X R G B; ffmpeg:rgb32 is B G R A");
    assertThat(FormatName.parse("YUV444").ambiguityNote().orElseThrow()).contains("16 bits");
    assertThat(Stream.of("V4L2_PIX_FMT_RGB24", "drm:YUV444", "rgb24", "v4l2:RGB24", "bgra", "NV12"))
        .allMatch(name -> FormatName.parse(name).ambiguityNote().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "ARGB, libyuv:ARGB is B G R A",
    "RGB888, vsp:RGB888 is R G B; drm:RGB888 is B G R",
    "ARGB8888, ambiguous",
    "VN12, did you mean NV12?",
    "ffmpeg:yuv420, did you mean yuv420p?",
    "ar24, did you mean AR24?",
    "dmr:RGB888, did you mean drm?",
    "V4L2_PIX_FMT_YUV444, planar 4:4:4 is YUV444M",
    "fourcc:Y444, 16 bits",
    "SBGR10, did you mean SBGGR10?",
    "VSPX, did you mean VSPH?",
    "elephant, softvsp formats"
  })
  void refusesWithTheChoices(String name, String advice) {
    assertThatThrownBy(() -> FormatName.parse(name)).hasMessageContaining(advice);
  }

  @ParameterizedTest
  @ValueSource(strings = {"P030", "Q410", "Y410", "Y312", "NV15", "v210", "T010", "YU10", "XV30"})
  void ycbcrIsNeverAnsweredWithASensorsFormat(String name) {
    String[] sensors =
        Aliases.all().stream()
            .filter(alias -> alias.format().family() == ColorFamily.RAW)
            .map(alias -> "mean " + alias.name() + "?")
            .toArray(String[]::new);
    assertThatThrownBy(() -> FormatName.parse(name)).hasMessageNotContainingAny(sensors);
  }

  @Test
  void deepFormatsAreNotWritten() {
    assertThatThrownBy(() -> new FormatName.Parser().convert("P010"))
        .hasMessageContainingAll("10 bits", "--format NV12");
  }
}
