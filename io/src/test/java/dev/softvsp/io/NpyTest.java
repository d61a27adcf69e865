package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.pipe;
import static dev.softvsp.io.Fixtures.ramp;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpyTest {
  @TempDir Path folder;

  static byte[] header(int version, String type, String shape) {
    String text = "{'descr': " + type + ", 'fortran_order': False, 'shape': (" + shape + "), }";
    int length = version == 1 ? 118 : 116;
    String padded = text + " ".repeat(length - 1 - text.length()) + "\n";
    return bytes("\223NUMPY", version, 0, length, new byte[version == 1 ? 1 : 3], padded);
  }

  private static FrameReader open(RawLayout layout, Object... parts) throws IOException {
    return FrameReader.open(new ByteArrayInputStream(bytes(parts)), "in", layout);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1; 4, 6; GREY; 6; 4; 1",
        "2; 4L, 2L, 3L; RGB; 2; 4; 1",
        "3; 2, 3, 4; RGBA; 3; 2; 1",
        "1; 2, 2, 6; GREY; 6; 2; 2",
        "1; 4, 1, 2, 3; RGB; 2; 1; 4"
      })
  void theShapeTellsThePicture(
      int version, String shape, PixelFormat format, int width, int height, int frames)
      throws IOException {
    FrameReader reader = pipe(header(version, "'|u1'", shape), ramp(24));
    Frame first = reader.read();
    assertThat(first.layout().format()).isEqualTo(format);
    assertThat(first.layout().width()).isEqualTo(width);
    assertThat(first.layout().height()).isEqualTo(height);
    assertThat(samples(first)).startsWith(0, 1, 2, 3, 4, 5);
    assertThat(reader.skip(9)).isEqualTo(frames - 1);
    assertThat(reader.notices()).isEmpty();
  }

  @Test
  void wordsOfEitherOrderAreSamplesOrARoundedPicture() throws IOException {
    RawLayout layout = RawLayout.of("softvsp:MONO_16", 2, 1).withStrides(6);
    byte[] little = bytes(header(1, "'<u2'", "1, 3"), 1, 2, 3, 4, 5, 6);
    byte[] big = bytes(header(1, "'>u2'", "1, 3"), 2, 1, 4, 3, 6, 5);
    assertThat(samples(open(layout, (Object) little).read())).containsExactly(1, 2, 3, 4);
    assertThat(samples(open(layout, (Object) big).read())).containsExactly(1, 2, 3, 4);
    assertThat(samples(pipe((Object) big).read())).containsExactly(2, 4, 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "1; '<f4'; 2, 2; float32",
        "1; '<i2'; 2, 2; int16",
        "1; '|O'; 2, 2; objects",
        "1; [('a', '<u2')]; 2, 2; records",
        "4; '|u1'; 2, 2; version 4",
        "1; '|u1'; 0, 2; above zero",
        "1; '|u1'; 4,; name its format",
        "1; '|u1'; 70000, 2; each side",
        "1; '|u1'; 99999999999, 99999999999; the limit",
        "1; '|u1'; 16000, 16000; too short"
      })
  void whatCannotBeReadIsNamed(int version, String type, String shape, String fault) {
    assertThatIOException()
        .isThrownBy(() -> pipe(header(version, type, shape), ramp(16)))
        .withMessageContaining(fault);
  }

  @Test
  void fortranOrderAndLayoutsThatCutAcrossTheArrayAreRefused() {
    String fortran = "{'descr':'|u1','fortran_order':True,'shape':(2,2)}";
    assertThatIOException()
        .isThrownBy(() -> pipe("\223NUMPY", 1, 0, fortran.length(), 0, fortran, ramp(4)))
        .withMessageContaining("Fortran");
    byte[] words = bytes(header(1, "'<u2'", "2, 4"), ramp(16));
    assertThatIOException()
        .isThrownBy(() -> open(RawLayout.of("SBGGR16", 2, 4), (Object) words))
        .withMessageContaining("rows of 8 bytes, not 4");
    assertThatIOException()
        .isThrownBy(() -> open(RawLayout.of("SBGGR10P", 4, 2).withStrides(8), (Object) words))
        .withMessageContaining("holds words");
  }

  @Test
  void arraysSavedInTurnAreFramesAndALostOneIsNoticed() throws IOException {
    byte[] two = header(1, "'|u1'", "2, 1, 5");
    FrameReader reader = pipe(two, ramp(10), two, ramp(5));
    assertThat(reader.skip(9)).isEqualTo(3);
    assertThat(reader.notices()).singleElement().asString().contains("cut off, 1 frame");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "BGGR_12; 1; '<u2'; 2, 5",
        "BGGR_8; 1; '|u1'; 2, 5",
        "MONO_16; 3; '<u2'; 3, 2, 5",
        "RGB48; 1; '<u2'; 2, 5, 3",
        "RGBA; 2; '|u1'; 2, 2, 5, 4"
      })
  void writesWhatNumpySaves(PixelFormat format, int frames, String type, String shape)
      throws IOException {
    byte[] data = ramp(2 * format.rowBytes(0, 5));
    Frame frame = Frame.wrap(format, 5, 2, data);
    Path file = folder.resolve("a.npy");
    byte[] expected = header(1, type, shape);
    try (FrameWriter writer = FrameWriter.create(file, StreamHeader.of(frame.layout()))) {
      for (int i = 0; i < frames; i++) {
        writer.write(frame);
        expected = bytes(expected, data);
      }
      writer.commit();
    }
    assertThat(Files.readAllBytes(file)).isEqualTo(expected);
  }

  @Test
  void aPipeTakesOneFrame() throws IOException {
    Frame frame = Frame.wrap(PixelFormat.RGB, 1, 1, ramp(3));
    StreamHeader header = StreamHeader.of(frame.layout());
    try (var writer =
        FrameWriter.create(OutputStream.nullOutputStream(), "out", Container.NPY, header)) {
      writer.write(frame);
      assertThat(writer.isFull()).isTrue();
    }
  }
}
