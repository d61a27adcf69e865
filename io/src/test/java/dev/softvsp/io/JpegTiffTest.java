package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.pipe;
import static dev.softvsp.io.Fixtures.samples;
import static dev.softvsp.io.Pictures.flatJpeg;
import static dev.softvsp.io.Pictures.withAdobe;
import static dev.softvsp.io.Pictures.withSegment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Rotation;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JpegTiffTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void greyJpegIsNotBrightened(boolean progressive) throws IOException {
    Frame frame = pipe((Object) flatJpeg(progressive, 128)).read();
    assertThat(frame.layout().format()).isEqualTo(PixelFormat.GREY);
    assertThat(samples(frame, PixelFormat.RGB)).containsOnly(128);
  }

  @Test
  void jpegIsFullRangeBt601() throws IOException {
    // R = 100 + 1.402 * 50, G = 100 + 0.344 * 20 - 0.714 * 50, B = 100 - 1.772 * 20
    assertFirstPixel(flatJpeg(false, 100, 108, 178), 2, 170, 71, 65);
  }

  @Test
  void invertedCmykIsConverted() throws IOException {
    // Full magenta and yellow, stored inverted: red, whose exact shade depends on the profile.
    assertFirstPixel(withAdobe(0, flatJpeg(false, 255, 0, 0, 255)), 40, 255, 0, 0);
  }

  @Test
  void ycckIsConverted() throws IOException {
    // Red again: the inks C 0, M 255 and Y 255 as YCbCr, then no black, inverted.
    assertFirstPixel(withAdobe(2, flatJpeg(false, 179, 171, 0, 255)), 40, 255, 0, 0);
  }

  @Test
  void aCutOffJpegIsAnErrorAndNotPaddedWithGrey() throws IOException {
    byte[] file = flatJpeg(false, 1, 2, 3);
    assertThatIOException()
        .isThrownBy(() -> pipe((Object) Arrays.copyOf(file, file.length - 4)))
        .withMessageContaining("cut off");
  }

  @Test
  void jpegsMayFollowEachOtherButAnAttachmentIsNoFrame() throws IOException {
    byte[] plain = flatJpeg(false, 9);
    assertThat(pipe(plain, plain, plain).skip(9)).isEqualTo(3);
    assertThat(pipe(withSegment(0xE2, bytes("MPF\0"), plain), plain).skip(9)).isEqualTo(1);
  }

  @Test
  void brokenExifLeavesThePictureUpright() throws IOException {
    FrameReader reader =
        pipe((Object) withSegment(0xE1, bytes("Exif\0\0II*\0", 99), flatJpeg(false, 9)));
    assertThat(reader.header().rotation()).isEqualTo(Rotation.NONE);
    assertThat(samples(reader.read())).containsOnly(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TIFF", "BigTIFF"})
  void readsEachPageOfATiff(String kind, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("pages.tif");
    ImageWriter writer = ImageIO.getImageWritersByFormatName(kind).next();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      for (int level : new int[] {0x8080, 0x0101}) {
        BufferedImage page = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        page.getRaster().setSample(0, 0, 0, level);
        writer.writeToSequence(new IIOImage(page, null, null), null);
      }
      writer.endWriteSequence();
    }
    for (FrameReader reader :
        List.of(FrameReader.open(file), pipe((Object) Files.readAllBytes(file)))) {
      try (reader) {
        assertThat(samples(reader.read())).containsExactly(128);
        assertThat(samples(reader.read())).containsExactly(1);
        assertThat(reader.read()).isNull();
      }
    }
  }

  private static void assertFirstPixel(byte[] file, int tolerance, int... rgb) throws IOException {
    int[] actual = samples(pipe((Object) file).read(), PixelFormat.RGB);
    for (int i = 0; i < rgb.length; i++) {
      assertThat(actual[i]).as("channel %d", i).isCloseTo(rgb[i], within(tolerance));
    }
  }
}
