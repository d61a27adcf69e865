package dev.softvsp.cli;

import static dev.softvsp.cli.Run.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DepthTest {
  /** Red 0x1234, green 0x5679 and blue 0x9ABD. */
  private static final String SQUARE = text(0x34, 0x12, 0x79, 0x56, 0x79, 0x56, 0xBD, 0x9A);

  private static final String PLAIN =
      " --in-size 2x2 --black-level 0 --white-balance 1,1 --depth 16";
  private static final String BAYER = " --in-format SRGGB16" + PLAIN;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"png", "tif"})
  void aPictureFileGetsEveryBit(String extension) throws IOException {
    Path out = folder.resolve("out." + extension);
    assertThat(Run.piping(SQUARE, "convert - ? --linear" + BAYER, out).status()).isZero();
    assertThat(ImageIO.read(out.toFile()).getRaster().getPixel(1, 1, (int[]) null))
        .containsExactly(0x1234, 0x5679, 0x9ABD);

    Run.piping(SQUARE, "convert - ? --linear --crop 1x2+1+0 --in-format R16" + PLAIN, out);
    Raster mono = ImageIO.read(out.toFile()).getRaster();
    assertThat(mono.getPixels(0, 0, mono.getWidth(), 2, (int[]) null))
        .containsExactly(0x5679, 0x9ABD);
  }

  @Test
  void netpbmIsBigEndianAndRawFramesAreNot() {
    assertThat(Run.piping(SQUARE, "convert - - --container ppm --linear" + BAYER).out())
        .isEqualTo("P6\n2 2\n65535\n" + text(0x12, 0x34, 0x56, 0x79, 0x9A, 0xBD).repeat(4));
    assertThat(Run.piping(SQUARE, "convert - - --raw --linear" + BAYER).out())
        .isEqualTo(text(0x34, 0x12, 0x79, 0x56, 0xBD, 0x9A).repeat(4));
  }

  @Test
  void theCurveAppliesUnlessLinear() {
    int red = (int) Math.round(65535 * (1.055 * Math.pow(0x1234 / 65535.0, 1 / 2.4) - 0.055));
    assertThat(Run.piping(SQUARE, "convert - - --raw" + BAYER).bytes())
        .startsWith(red & 0xFF, red >> 8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--raw --size 4x4" + BAYER + "; only operation at 16 bits",
        "--container jpg" + BAYER + "; write a .png or a .tif",
        "--container png --in-format GREY --in-size 2x2 --depth 16; processed at 8 bits"
      })
  void whatWorksAtEightBitsIsRefused(String flags, String message) {
    Run run = Run.piping(SQUARE, "convert - - " + flags);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
