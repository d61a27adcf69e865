package dev.softvsp.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks DNGs with LibRaw and ExifTool, where they are installed. */
class DngTest {
  private static final int WIDTH = 50;
  private static final int HEIGHT = 36;
  private static final double[] MATRIX = {1.7, -0.55, -0.15, -0.3, 1.75, -0.45, 0.05, -0.65, 1.6};
  private static final SensorMetadata METADATA =
      SensorMetadata.EMPTY
          .withBlackLevels(4096, 3072, 5120, 2048)
          .withGains(1.4, 2.7)
          .withMatrix(MATRIX)
          .withExposureTime(Duration.ofMillis(20))
          .withAnalogueGain(2.25);

  @TempDir Path folder;

  private static Frame frame(Mosaic mosaic, RawCoding coding, int[] samples) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int sample : samples) {
      bytes.put((byte) sample);
      if (coding != RawCoding.BITS_8) {
        bytes.put((byte) (sample >> 8));
      }
    }
    return Frame.wrap(PixelFormat.raw(mosaic, coding), WIDTH, HEIGHT, bytes.array());
  }

  private static Frame blank(Mosaic mosaic) {
    return frame(mosaic, RawCoding.BITS_10, new int[WIDTH * HEIGHT]);
  }

  private List<String> write(Frame frame, SensorMetadata metadata) throws IOException {
    try (var writer =
        FrameWriter.create(folder.resolve("a.dng"), StreamHeader.of(frame.layout()))) {
      writer.write(frame, metadata);
      writer.commit();
      return writer.notices();
    }
  }

  private String run(String command) throws Exception {
    String[] words = (command + " a.dng").split(" ");
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, words[0]))),
        words[0] + " is not installed");
    Process process =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  private int[] netpbmSamples(String name, int channels) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name)));
    int count = WIDTH * HEIGHT * channels;
    return IntStream.range(0, count)
        .map(i -> file.getChar(file.limit() - 2 * (count - i)))
        .toArray();
  }

  @ParameterizedTest
  @EnumSource(Mosaic.class)
  void libRawReadsTheSameSamples(Mosaic mosaic) throws Exception {
    for (RawCoding coding :
        List.of(
            RawCoding.BITS_8,
            RawCoding.BITS_10,
            RawCoding.BITS_12,
            RawCoding.BITS_14,
            RawCoding.BITS_16)) {
      int[] samples = new Random(2).ints(WIDTH * HEIGHT, 0, 1 << coding.bits()).toArray();
      assertEquals(List.of(), write(frame(mosaic, coding, samples), METADATA));
      run("unprocessed_raw -q");
      assertArrayEquals(samples, netpbmSamples("a.dng.pgm", 1), coding.name());
    }
  }

  @ParameterizedTest
  @EnumSource(Mosaic.class)
  void libRawDevelopsTheColourThatWasShot(Mosaic mosaic) throws Exception {
    double[] balanced = {0.5, 0.3, 0.2};
    boolean mono = mosaic == Mosaic.MONO;
    for (RawCoding coding : List.of(RawCoding.BITS_10, RawCoding.BITS_16)) {
      int[] samples =
          IntStream.range(0, WIDTH * HEIGHT)
              .map(i -> shoot(mosaic, i, balanced) >> (16 - coding.bits()))
              .toArray();
      write(frame(mosaic, coding, samples), METADATA);
      run("dcraw_emu -w -4 -c 0 -o 1");
      int channels = mono ? 1 : 3;
      int[] picture = netpbmSamples(mono ? "a.dng.pgm" : "a.dng.ppm", channels);
      for (int c = 0; c < channels; c++) {
        double mixed =
            MATRIX[3 * c] * balanced[0]
                + MATRIX[3 * c + 1] * balanced[1]
                + MATRIX[3 * c + 2] * balanced[2];
        double developed = picture[(HEIGHT / 2 * WIDTH + WIDTH / 2) * channels + c] / 65535.0;
        assertEquals(mono ? balanced[0] : mixed, developed, 0.006, coding + " channel " + c);
      }
    }
  }

  /** LibRaw spans the light from the lowest black level to white. */
  private static int shoot(Mosaic mosaic, int index, double[] balanced) {
    if (mosaic == Mosaic.MONO) {
      return (int) (4096 + balanced[0] * (65535 - 4096));
    }
    String row = mosaic.name().substring(index / WIDTH % 2 * 2).substring(0, 2);
    int span = 65535 - 2048;
    return (int)
        switch (row.charAt(index % 2)) {
          case 'R' -> 4096 + balanced[0] / 1.4 * span;
          case 'B' -> 2048 + balanced[2] / 2.7 * span;
          default -> (row.contains("R") ? 3072 : 5120) + balanced[1] * span;
        };
  }

  @ParameterizedTest
  @EnumSource(Mosaic.class)
  void exifToolFindsNothingWrong(Mosaic mosaic) throws Exception {
    write(blank(mosaic), METADATA);
    assertEquals(
        List.of("OK", "1/50", "225", "1023"),
        run("exiftool -s3 -validate -warning -error -a -ExposureTime -ISO -WhiteLevel")
            .lines()
            .toList());
  }

  @Test
  void defaultsComeWithNotices() throws Exception {
    assertEquals(1, write(blank(Mosaic.MONO), SensorMetadata.EMPTY).size());
    assertEquals(
        List.of("the colour matrix has no inverse, so the DNG's colour is a guess"),
        write(blank(Mosaic.RGGB), METADATA.withMatrix(1, 1, 1, 1, 1, 1, 0, 0, 1)));
    assertTrue(write(blank(Mosaic.RGGB), SensorMetadata.EMPTY).getLast().endsWith("is a guess"));
    assertEquals(
        List.of("OK", "64 64 64 64", "1 1 1"),
        run("exiftool -s3 -validate -warning -a -BlackLevel -AsShotNeutral").lines().toList());
  }

  @Test
  void aRecordingIsNumbered() throws IOException {
    Frame frame = blank(Mosaic.BGGR);
    try (var writer =
        FrameWriter.create(folder.resolve("%04d.dng"), StreamHeader.of(frame.layout()))) {
      writer.write(frame, METADATA);
      writer.write(frame, METADATA.withGains(2, 2));
    }
    assertEquals(List.of("0000.dng", "0001.dng"), Fixtures.fileNames(folder));
    assertTrue(Files.mismatch(folder.resolve("0000.dng"), folder.resolve("0001.dng")) >= 0);
  }

  @Test
  void picturesAreNotWrittenAndDngsAreNotRead() throws IOException {
    Frame picture = Frame.wrap(PixelFormat.GREY, 1, 1, new byte[1]);
    assertThrows(IllegalArgumentException.class, () -> write(picture, METADATA));
    write(blank(Mosaic.BGGR), METADATA);
    IOException fault =
        assertThrows(IOException.class, () -> FrameReader.open(folder.resolve("a.dng")));
    assertTrue(fault.getMessage().contains("a DNG can be written but not read"));
  }
}
