package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.ramp;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BufferedImagesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13})
  void aFrameIsCopiedBackIntoEveryStandardType(int type) {
    BufferedImage image = new BufferedImage(4, 2, type);
    BufferedImage part = image.getSubimage(1, 1, 2, 1);
    Frame frame = BufferedImages.toFrame(part);
    Frame picture = Frame.wrap(PixelFormat.RGB, 2, 1, bytes(255, 255, 255, 0, 0, 0));
    Pipeline.from(picture.layout()).to(frame.layout()).run(picture, frame);
    BufferedImages.copyInto(frame, part);
    assertThat(image.getRGB(1, 1, 2, 1, null, 0, 2)).containsExactly(0xFFFFFFFF, 0xFF000000);
    assertThat(image.getRGB(1, 0) & 0xFFFFFF).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1, 49344", "2, 24672", "3, 3233857728", "4, 0.7529412"})
  void greyOfEveryDepthPassesBothWays(int dataType, double stored) {
    ColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_GRAY),
            false,
            false,
            Transparency.OPAQUE,
            dataType);
    var image = new BufferedImage(model, model.createCompatibleWritableRaster(1, 1), false, null);
    BufferedImages.copyInto(Frame.wrap(PixelFormat.GREY, 1, 1, bytes(192)), image);
    double sample = image.getRaster().getSampleDouble(0, 0, 0);
    assertThat(sample < 0 ? sample + 0x1p32 : sample).isCloseTo(stored, within(1e-6));
    assertThat(samples(BufferedImages.toFrame(image))).containsExactly(192);
  }

  @Test
  void aFrameOfAnotherSizeIsNotCopied() {
    BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_INDEXED);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> BufferedImages.copyInto(Frame.wrap(PixelFormat.GREY, 1, 1, ramp(1)), image))
        .withMessageContaining("2x1");
  }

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
  @MethodSource("sharedTypes")
  void aPipelineDrawsInTheImageAndACropComesBackAsItsPart(int type) {
    BufferedImage image = new BufferedImage(5, 4, type);
    Frame crop = BufferedImages.toFrame(image).crop(3, 2, 2, 2);
    BufferedImage part = BufferedImages.toImage(crop);
    Frame white = Frame.wrap(PixelFormat.GREY, 2, 2, bytes(255, 255, 255, 255));
    Pipeline.from(white.layout()).to(crop.layout()).run(white, crop);
    assertThat(image.getRGB(3, 2, 2, 2, null, 0, 2)).containsOnly(0xFFFFFFFF);
    assertThat(image.getRGB(2, 2) & 0xFFFFFF).isZero();
    part.setRGB(1, 1, 0xFF000000);
    assertThat(image.getRGB(3, 2, 2, 2, null, 0, 2)).containsExactly(-1, -1, -1, 0xFF000000);
  }

  static IntStream sharedTypes() {
    return IntStream.rangeClosed(BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_BYTE_GRAY);
  }

  @Test
  void swappedBytesAreNotShared() {
    Plane swapped = Plane.of(bytes(1, 2, 3, 4), 0, 4).withByteSwap(3);
    Frame frame = Frame.wrap(FrameLayout.of(PixelFormat.ARGB, 1, 1), swapped);
    assertThat(BufferedImages.toImage(frame).getRGB(0, 0)).isEqualTo(0x04030201);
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
    BufferedImage shifted =
        BufferedImages.toImage(
            Frame.wrap(FrameLayout.of(PixelFormat.RGB, 1, 1), Plane.of(ramp(6), 1, 3)));
    assertThat(white.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
    assertThat(shifted.getRGB(0, 0)).isEqualTo(0xFF010203);
  }
}
