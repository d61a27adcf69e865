package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.names.PiStrides;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensorInfoTest {
  @TempDir Path folder;

  private Path dump(PixelFormat format, int width, int height, int frames) throws IOException {
    return dump(format, width, height, frames, 1, 60);
  }

  private Path dump(PixelFormat format, int width, int height, int frames, double gain, int noise)
      throws IOException {
    Mosaic mosaic = format.mosaic().orElseThrow();
    ByteBuffer words = ByteBuffer.allocate(2 * width * height).order(ByteOrder.LITTLE_ENDIAN);
    Random random = new Random(1);
    for (int i = 0; i < width * height; i++) {
      int x = i % width;
      int y = i / width;
      char colour = mosaic.name().charAt(y % 2 * 2 + x % 2);
      double light =
          (2 + Math.sin(x / 47.0) * Math.cos(y / 31.0))
              * (colour == 'R' ? 6000 : colour == 'B' ? 4000 : 12000);
      words.putShort((short) (4096 + gain * light + noise * random.nextGaussian()));
    }
    FrameLayout layout = FrameLayout.of(PixelFormat.raw(mosaic, RawCoding.BITS_16), width, height);
    Pipeline store = Pipeline.fromRaw(layout).to(format.coding().orElseThrow());
    int stride = PiStrides.of(format, width).getFirst();
    byte[] bytes = new byte[stride * height * frames];
    for (int frame = 0; frame < frames; frame++) {
      store.run(
          Frame.wrap(layout, words.array()),
          Frame.wrap(store.output(), Plane.of(bytes, frame * stride * height, stride)));
    }
    return Files.write(folder.resolve("it's a dump.raw"), bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "BGGR_COMP1, 2304, 1296, 4, 2304",
    "BGGR_COMP1, 4608, 2592, 1, 4608",
    "GBRG_COMP1, 1536, 864, 2, 1536",
    "BGGR_16, 1536, 864, 1, 3072",
    "BGGR_10, 1332, 990, 1, 2688",
    "BGGR_12P, 2028, 1080, 1, 3072",
    "BGGR_COMP1, 4056, 2160, 1, 4096",
    "BGGR_10P, 2328, 1748, 1, 2912",
    "MONO_10P, 1280, 720, 1, 1600",
    "MONO_COMP1, 1456, 1088, 1, 1472"
  })
  void theTrueFormComesFirstWithACommandToTry(
      PixelFormat format, int width, int height, int frames, int stride) throws IOException {
    String out = Run.piping("", "info ?", dump(format, width, height, frames)).out();
    assertThat(
            out.lines().filter(line -> line.contains("softvsp convert")).findFirst().orElseThrow())
        .contains("it'\\''s a dump.raw' out.png")
        .contains(
            "--in-format "
                + format
                + " --in-size "
                + width
                + "x"
                + height
                + " --in-stride "
                + stride);
  }

  private static String firstGuess(Path dump) {
    return Run.piping("", "info ?", dump)
        .out()
        .lines()
        .filter(line -> line.contains("--in-format"))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "BGGR_10P, 2304, 1296, 1, 0.02",
    "BGGR_COMP1, 1536, 864, 9, 0.02",
    "GBRG_COMP1, 1920, 1080, 4, 0.02",
    "BGGR_16, 1920, 1080, 1, 0.02",
    "BGGR_10, 640, 480, 3, 0.02",
    "BGGR_12, 2028, 1080, 1, 0.02",
    "BGGR_12P, 1920, 1080, 2, 0.02",
    "BGGR_10P, 1536, 864, 1, 0"
  })
  void aDimNoisyFrameLeadsWithItsMode(
      PixelFormat format, int width, int height, int frames, double gain) throws IOException {
    assertThat(firstGuess(dump(format, width, height, frames, gain, 400)))
        .contains("--in-format " + format + " --in-size " + width + "x" + height);
  }

  @ParameterizedTest
  @CsvSource({"NV12, 1920x1080", "YUYV, 1920x1080", "RGB, 1280x720", "YUYV, 640x480"})
  void videoLeadsWhereASensorModeFitsToo(String format, String size) {
    Path dump = folder.resolve("video.raw");
    String line = "convert ../examples/sunset.y4m ? --frames 1 --format %s --size %s";
    assertThat(Run.piping("", line.formatted(format, size), dump).status()).isZero();
    assertThat(firstGuess(dump)).contains("--in-format " + format + " --in-size " + size);
  }

  @Test
  void aBlankFileOfOneFrameLeadsWithItsMode() throws IOException {
    assertThat(firstGuess(Files.write(folder.resolve("blank"), new byte[2880 * 1296])))
        .contains("BGGR_10P --in-size 2304x1296");
  }

  @Test
  void aRecordingThatWasCutOffIsStillRecognised() throws IOException {
    Path dump = dump(PixelFormat.BGGR_COMP1, 1536, 864, 1);
    Files.write(dump, new byte[12345], StandardOpenOption.APPEND);
    assertThat(
            Run.piping("", "info ?", dump)
                .out()
                .lines()
                .filter(line -> line.contains("looks like")))
        .first()
        .asString()
        .contains("1536x864 BGGR_COMP1, 1 frame and part of another");
  }

  @Test
  void noiseIsCalledNoise() throws IOException {
    byte[] bytes = new byte[2304 * 1296];
    new Random(1).nextBytes(bytes);
    String out = Run.piping("", "info ?", Files.write(folder.resolve("noise.raw"), bytes)).out();
    assertThat(out)
        .contains("imx708, 2304x1296")
        .contains("looks like noise")
        .doesNotContain("looks like a picture");
  }
}
