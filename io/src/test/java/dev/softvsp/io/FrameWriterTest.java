package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.fileNames;
import static dev.softvsp.io.Fixtures.ramp;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameWriterTest {
  private static final Frame FRAME = Frame.wrap(PixelFormat.GREY, 3, 1, bytes("new"));
  private static final StreamHeader HEADER = StreamHeader.of(FRAME.layout());

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "png, RGB",
    "png, RGBA",
    "png, GREY",
    "TIF, RGB",
    "tiff, RGBA",
    "tif, GREY",
    "pgm, GREY",
    "ppm, RGB",
    "pnm, GREY",
    "pam, RGBA",
    "pam, GREY",
    "y4m, I411"
  })
  void losslessContainersKeepEverySample(String extension, PixelFormat format) throws IOException {
    Frame frame = Frame.wrap(format, 7, 5, ramp(140));
    Path file = write(folder.resolve("a b." + extension), frame);
    try (FrameReader reader = FrameReader.open(file)) {
      assertThat(samples(reader.read(), format)).isEqualTo(samples(frame));
    }
  }

  @Test
  void writesOnlyThePictureOfAFrameWithStrides() throws IOException {
    Plane everyOther = Plane.of(ramp(20), 1, 8).withPixelStride(2);
    Frame frame = Frame.wrap(FrameLayout.of(PixelFormat.GREY, 2, 2), everyOther);
    assertThat(write(folder.resolve("out"), frame)).hasBinaryContent(bytes(1, 3, 9, 11));
  }

  @Test
  void writesSwappedBytesInOrder() throws IOException {
    Plane swapped = Plane.of(ramp(4), 0, 4).withByteSwap(2);
    Frame grey = Frame.wrap(FrameLayout.of(PixelFormat.GREY, 4, 1), swapped);
    Frame samples = Frame.wrap(FrameLayout.of(PixelFormat.MONO_16, 2, 1), swapped);
    assertThat(write(folder.resolve("out"), grey)).hasBinaryContent(bytes(2, 3, 0, 1));
    assertThat(write(folder.resolve("out.pgm"), samples))
        .hasBinaryContent(bytes("P5\n2 1\n65535\n", 3, 2, 1, 0));
  }

  @Test
  void anUncommittedFileLeavesNoTrace() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    try (FrameWriter writer = FrameWriter.create(file, HEADER)) {
      writer.write(FRAME);
      assertThat(file).hasContent("old");
    }
    assertThat(file).hasContent("old");
    assertThat(fileNames(folder)).containsExactly("out");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = write(Files.createSymbolicLink(folder.resolve("link"), Path.of("real")), FRAME);
    Path dangling =
        write(Files.createSymbolicLink(folder.resolve("loose"), Path.of("made")), FRAME);
    assertThat(List.of(link, dangling)).allMatch(Files::isSymbolicLink);
    assertThat(file).hasContent("new");
    assertThat(folder.resolve("made")).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void writesAFifoInPlace() throws Exception {
    Path fifo = folder.resolve("fifo");
    assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor()).isZero();
    try (ExecutorService other = Executors.newVirtualThreadPerTaskExecutor()) {
      Future<Path> written = other.submit(() -> write(fifo, FRAME));
      try (FrameReader reader = FrameReader.open(fifo, RawLayout.of(FRAME.layout()))) {
        assertThat(samples(reader.read())).containsExactly('n', 'e', 'w');
      }
      assertThat(Files.isRegularFile(written.get())).isFalse();
    }
  }

  @Test
  void numbersASeriesFromZeroAndLeavesOtherPercentSignsAlone() throws IOException {
    try (FrameWriter writer = FrameWriter.create(folder.resolve("f%03d.y4m"), HEADER)) {
      writer.write(FRAME);
      writer.write(FRAME);
      writer.commit();
    }
    write(folder.resolve("my%20dog 100%done"), FRAME);
    assertThat(fileNames(folder)).containsExactly("f000.y4m", "f001.y4m", "my%20dog 100%done");
    assertThat(folder.resolve("f001.y4m")).content().startsWith("YUV4MPEG2 W3 H1");
  }

  @Test
  void refusesWhatTheFileCannotHold() throws IOException {
    StreamHeader nv12 = StreamHeader.of(FrameLayout.of(PixelFormat.NV12, 2, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FrameWriter.create(folder.resolve("a.y4m"), nv12))
        .withMessage("Y4M cannot hold NV12; the nearest is I420");
    try (FrameWriter writer = FrameWriter.create(folder.resolve("a.png"), HEADER)) {
      assertThatIllegalArgumentException().isThrownBy(() -> writer.write(FRAME.crop(0, 0, 2, 1)));
      writer.write(FRAME);
      assertThatIllegalStateException().isThrownBy(() -> writer.write(FRAME));
    }
    assertThatIOException()
        .isThrownBy(() -> write(folder.resolve("no/a"), FRAME))
        .withMessageContaining("there is no folder");
    assertThat(fileNames(folder)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Y4M, NV21, I420",
    "Y4M, UYVY, I422",
    "Y4M, BGRA, I444A",
    "Y4M, RGB565, I444",
    "PNG, NV12, RGB",
    "PNG, ARGB4444, RGBA",
    "JPEG, BGRA, RGB",
    "PGM, NV12, GREY",
    "PPM, GREY, RGB",
    "RAW, YYUV, YYUV"
  })
  void picksTheNearestFormat(Container container, PixelFormat format, PixelFormat nearest) {
    assertThat(container.nearest(format)).isEqualTo(nearest);
  }

  private static Path write(Path file, Frame frame) throws IOException {
    try (FrameWriter writer = FrameWriter.create(file, StreamHeader.of(frame.layout()))) {
      writer.write(frame);
      writer.commit();
    }
    return file;
  }
}
