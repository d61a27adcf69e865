package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleFilesTest {
  @TempDir Path folder;

  private Path write(String name, Frame frame) throws IOException {
    Path path = folder.resolve(name);
    try (FrameWriter writer = FrameWriter.create(path, StreamHeader.of(frame.layout()))) {
      writer.write(frame);
      writer.commit();
    }
    return path;
  }

  private static Frame read(Object... parts) throws IOException {
    try (var reader =
        FrameReader.openSamples(new ByteArrayInputStream(bytes(parts)), "in", Mosaic.GRBG)) {
      return reader.read();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.pgm", "a.pnm", "a.pam", "a.png", "a.tif"})
  void samplesSurviveARoundTrip(String name) throws IOException {
    byte[] padded = new byte[701 * 301];
    new Random(1).nextBytes(padded);
    Frame frame =
        Frame.wrap(FrameLayout.of(PixelFormat.BGGR_16, 333, 301), Plane.of(padded, 1, 701));
    try (FrameReader reader = FrameReader.openSamples(write(name, frame), Mosaic.BGGR)) {
      assertEquals(frame.layout(), reader.header().layout());
      assertArrayEquals(samples(frame), samples(reader.read()));
      assertEquals(List.of(), reader.notices());
    }
  }

  @Test
  void otherReadersSeeTheSameNumbers() throws IOException {
    Frame frame = Frame.wrap(PixelFormat.MONO_16, 2, 1, bytes(0x34, 0x12, 0xFE, 0xFF));
    assertArrayEquals(
        bytes("P5\n2 1\n65535\n", 0x12, 0x34, 0xFF, 0xFE),
        Files.readAllBytes(write("a.pgm", frame)));
    for (String name : List.of("a.png", "a.tif")) {
      var raster = ImageIO.read(write(name, frame).toFile()).getRaster();
      assertArrayEquals(new int[] {0x1234, 0xFFFE}, raster.getPixels(0, 0, 2, 1, new int[2]));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1023, 1000, GRBG_10, 1000",
    "4095, 5000, GRBG_12, 4095",
    "1000, 200, GRBG_16, 13107"
  })
  void maxvalPicksTheDepth(int maxval, int stored, PixelFormat format, int sample)
      throws IOException {
    String header = " 1 1 " + maxval + "\n";
    for (Frame frame :
        List.of(read("P2" + header + stored), read("P5" + header, stored >> 8, stored & 255))) {
      assertEquals(format, frame.layout().format());
      assertArrayEquals(new int[] {sample & 255, sample >> 8}, samples(frame));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.ppm", "a.png", "a.tif", "a.jpg"})
  void colourIsNotSamples(String name) throws IOException {
    byte[] file =
        Files.readAllBytes(write(name, Frame.wrap(PixelFormat.RGB, 1, 1, bytes(1, 2, 3))));
    assertTrue(
        assertThrows(IOException.class, () -> read(file)).getMessage().contains("must be a grey"));
  }

  @ParameterizedTest
  @CsvSource({
    "DNG, BGGR_10P, BGGR_10",
    "DNG, MONO_COMP1, MONO_16",
    "DNG, RGGB_8, RGGB_8",
    "PGM, GBRG_12P, GBRG_16",
    "PNG, BGGR_16, RGB",
    "PNG, MONO_16, GREY",
    "Y4M, MONO_8, GREY",
    "Y4M, BGGR_COMP1, I444",
    "RAW, BGGR_10P, BGGR_10P"
  })
  void nearestFormats(Container container, PixelFormat format, PixelFormat nearest) {
    assertEquals(nearest, container.nearest(format));
  }

  @Test
  void aStrideHoldsWholeBlocks() throws IOException {
    RawLayout dump = RawLayout.of(FrameLayout.of(PixelFormat.BGGR_10P, 3, 2));
    assertThrows(IllegalArgumentException.class, () -> dump.withStrides(4));
    try (var reader =
        FrameReader.open(new ByteArrayInputStream(Fixtures.ramp(14)), "in", dump.withStrides(7))) {
      assertArrayEquals(new int[] {0, 1, 2, 3, 4, 7, 8, 9, 10, 11}, samples(reader.read()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bmp", "gif", "jpeg"})
  void anotherKindOfPictureAfterAPngOfSamplesIsRefused(String kind) throws IOException {
    BufferedImage grey = new BufferedImage(2, 2, BufferedImage.TYPE_BYTE_GRAY);
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    ImageIO.write(grey, "png", stream);
    ImageIO.write(grey, kind, stream);
    try (FrameReader reader =
        FrameReader.openSamples(
            new ByteArrayInputStream(stream.toByteArray()), "in", PixelFormat.MONO_12)) {
      assertThat(reader.read()).isNotNull();
      assertThatIOException().isThrownBy(reader::read).withMessageContaining("must be a grey");
    }
  }
}
