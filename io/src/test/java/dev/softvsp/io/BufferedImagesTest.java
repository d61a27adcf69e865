package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.ramp;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.awt.image.BufferedImage;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BufferedImagesTest {
  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_INT_BGR, BufferedImage.TYPE_INT_ARGB,
        BufferedImage.TYPE_INT_ARGB_PRE, BufferedImage.TYPE_3BYTE_BGR,
            BufferedImage.TYPE_4BYTE_ABGR,
        BufferedImage.TYPE_4BYTE_ABGR_PRE, BufferedImage.TYPE_USHORT_565_RGB,
            BufferedImage.TYPE_USHORT_555_RGB
      })
  void aFrameSharesASubImagesMemory(int type) {
    BufferedImage image = new BufferedImage(5, 4, type);
    Frame frame = BufferedImages.toFrame(image.getSubimage(3, 2, 2, 1));
    image.setRGB(3, 2, 0xFFFF0000);
    image.setRGB(4, 2, 0xFF00FF00);
    assertThat(samples(frame, PixelFormat.RGBA)).containsExactly(255, 0, 0, 255, 0, 255, 0, 255);
    assertThat(frame.layout().isPremultiplied()).isEqualTo(image.isAlphaPremultiplied());
  }

  @ParameterizedTest
  @CsvSource({
    "RGB, FF010203",
    "BGR, FF030201",
    "RGBA, 04010203",
    "ARGB, 01020304",
    "BGRX, FF030201",
    "XBGR, FF040302"
  })
  void anImageSharesAByteArray(PixelFormat format, String argb) {
    byte[] memory = new byte[4];
    BufferedImage image = BufferedImages.toImage(Frame.wrap(format, 1, 1, memory));
    System.arraycopy(bytes(1, 2, 3, 4), 0, memory, 0, 4);
    assertThat(image.getRGB(0, 0)).isEqualTo(HexFormat.fromHexDigits(argb));
  }

  @Test
  void anImageSharesAnIntArray() {
    int[] memory = new int[2];
    BufferedImage image =
        BufferedImages.toImage(Frame.wrap(FrameLayout.of(PixelFormat.BGRA, 2, 1), memory));
    memory[1] = 0x80123456;
    assertThat(image.getType()).isEqualTo(BufferedImage.TYPE_INT_ARGB);
    assertThat(image.getRGB(1, 0)).isEqualTo(0x80123456);
  }

  @Test
  void otherFramesAreConverted() {
    BufferedImage white =
        BufferedImages.toImage(Frame.wrap(PixelFormat.NV12, 1, 1, bytes(235, 128, 128)));
    BufferedImage cropped =
        BufferedImages.toImage(Frame.wrap(PixelFormat.RGB, 2, 1, ramp(6)).crop(1, 0, 1, 1));
    assertThat(white.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
    assertThat(cropped.getRGB(0, 0)).isEqualTo(0xFF030405);
  }
}
