package dev.softvsp.rcar.lower;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.frame.PixelFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
  /** The colour is A 0x9C, R 0xFC, G 0x84 and B 0x0C, laid out by each name's fields. */
  @ParameterizedTest
  @CsvSource({
    "RGB332, f0",
    "XRGB4444, 0f80",
    "RGBX4444, f800",
    "XRGB1555, 7e01",
    "RGBX5551, fc02",
    "RGB565, fc21",
    "PXRGB86666, 9c03f843",
    "RGBXP66668, fe10c09c",
    "XRGBP66668, 03f8439c",
    "PRGBX86666, 9cfe10c0",
    "PXXXRGB82666, 9c3f2103",
    "XXXRGBP26668, 3f21039c",
    "PRGBXXX86662, 9cfc840c",
    "RGBXXXP66628, fc840c9c",
    "XRGB6666, 03f843",
    "RGBX6666, fe10c0",
    "XXXRGB2666, 3f2103",
    "RGBXXX6662, fc840c",
    "PRGB8888, 9cfc840c",
    "RGBP8888, fc840c9c",
    "RGB888, fc840c",
    "XXRGB7666, 01fc0043",
    "XRGB14666, 0003f843",
    "BGR888, 0c84fc",
    "PRGB4444, 9f80",
    "RGBP4444, f809",
    "PRGB1555, fe01",
    "RGBP5551, fc03",
    "PBGR4444, 908f",
    "BGRP4444, 08f9",
    "PBGR1555, 861f",
    "BGRP5551, 0c3f",
    "XXXBGR2666, 03213f",
    "PBGR8888, 9c0c84fc",
    "XRGB16565, 0000fc21"
  })
  void rgbLayouts(String format, String bytes) {
    int size = bytes.length() / 2;
    JobFixture.row("9cfc840c").output(format, size).assertOutput(bytes);
    JobFixture.of(1, 1, bytes)
        .source("format=OUT_" + format)
        .output(format, size)
        .assertOutput(bytes);
  }

  /** Two lines of two pixels: Y is 1 to 4, Cb 0xB0 and Cr 0xC0. */
  @ParameterizedTest
  @CsvSource({
    "YUV444_SEMI_PLANAR, 2, 4, 0, 01020304 b0c0b0c0 b0c0b0c0",
    "YUV422_SEMI_NV16, 2, 2, 0, 01020304 b0c0 b0c0",
    "YUV422_SEMI_NV61, 2, 2, 0, 01020304 c0b0 c0b0",
    "YUV420_SEMI_NV12, 2, 2, 0, 01020304 b0c0",
    "YUV420_SEMI_NV21, 2, 2, 0, 01020304 c0b0",
    "YUV444_PLANAR, 2, 2, 8, 01020304 b0b0b0b0 c0c0c0c0",
    "YUV422_PLANAR, 2, 1, 6, 01020304 b0b0 c0c0",
    "YUV420_PLANAR, 2, 1, 5, 01020304 b0 c0",
    "YUV422_INT0_UYVY, 4, 0, 0, b001c002 b003c004",
    "YUV422_INT0_YUY2, 4, 0, 0, 01b002c0 03b004c0",
    "YUV422_INT0_YVYU, 4, 0, 0, 01c002b0 03c004b0",
    "YUV422_INTERLEAVED1, 4, 0, 0, 0102b0c0 0304b0c0",
    "YUV420_INTERLEAVED, 6, 0, 0, 01020304b0c0"
  })
  void yuvLayouts(String format, int stride, int strideC, int third, String bytes) {
    String whole = "01b0c0 02b0c0 03b0c0 04b0c0";
    String planes =
        " stride=" + stride + " stride_c=" + strideC + " addr_c0=@+4 addr_c1=@+" + third;
    JobFixture.of(2, 2, bytes)
        .source("format=IN_" + format + planes.replace("@", "in0"))
        .output("YUV444_INTERLEAVED", 12)
        .assertOutput(whole);
    JobFixture.of(2, 2, whole)
        .source("format=IN_YUV444_INTERLEAVED")
        .output(format, JobFixture.bytes(bytes).length)
        .destination(planes.replace("@", "out"))
        .assertOutput(bytes);
  }

  /** Whatever the format and alignment, a swap must equal exchanging the buffer's bytes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "PRGB8888",
        "RGBP8888",
        "PBGR8888",
        "RGB888",
        "RGB565",
        "PRGB1555",
        "RGB332",
        "XRGB14666",
        "YUV422_INT0_UYVY",
        "YUV422_INT0_YUY2",
        "YUV422_INTERLEAVED1",
        "YUV420_SEMI_NV12"
      })
  void swapsFollowTheAddress(String format) {
    byte[] in = JobFixture.noise(160, 1);
    for (String place : List.of("addr=@ stride=32", "addr=@+3 stride=32", "addr=@+4 stride=26")) {
      byte[] plain = copy(format, place, in, 15, 15);
      for (int swap = 0; swap < 15; swap++) {
        assertThat(copy(format, place, swapped(in, swap), swap, 15)).isEqualTo(plain);
        assertThat(copy(format, place, in, 15, swap)).isEqualTo(swapped(plain, swap));
      }
    }
  }

  private static byte[] copy(String format, String place, byte[] in, int read, int write) {
    String members = place + " addr_c0=@+101 stride_c=9 format=OUT_" + format + " swap=";
    return JobFixture.withoutSource(6, 2)
        .add(6, 2, in)
        .source(members.replace("@", "in0") + read + " pwd=LAYER_PARENT")
        .buffer("out", new byte[in.length])
        .destination(members.replace("@", "out") + write)
        .run()
        .content("out");
  }

  private static byte[] swapped(byte[] bytes, int swap) {
    byte[] result = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      result[i ^ (15 - swap)] = bytes[i];
    }
    return result;
  }

  @Test
  void commonSwapsAreOtherFormats() {
    assertThat(FormatMapping.swapped(PixelFormat.ARGB, 3)).contains(PixelFormat.BGRA);
    assertThat(FormatMapping.swapped(PixelFormat.RGB565_BE, 1)).contains(PixelFormat.RGB565);
    assertThat(FormatMapping.swapped(PixelFormat.UYVY, 1)).contains(PixelFormat.YUYV);
  }
}
