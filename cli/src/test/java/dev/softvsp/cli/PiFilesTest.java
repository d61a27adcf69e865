package dev.softvsp.cli;

import static dev.softvsp.cli.Run.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files that a Pi's users have, other than bare dumps. */
class PiFilesTest {
  /** The samples 4, 9, 14 and 19. */
  private static final String PACKED = text(1, 2, 3, 4, 0b11_10_01_00);

  private static final int[] UNPACKED = {4, 0, 9, 0, 14, 0, 19, 0};

  @TempDir Path folder;

  private static String npy(String type, String shape, String data) {
    String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + ")}\n";
    return "\223NUMPY" + text(1, 0, header.length(), 0) + header + data;
  }

  private static String brcm() {
    StringBuilder header = new StringBuilder("BRCM").repeat('\0', 32764);
    header.replace(208, 212, text(4, 0, 2, 0)).replace(244, 246, text(2, 3));
    return header + (PACKED + "\0".repeat(27)).repeat(16);
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content, ISO_8859_1);
  }

  @Test
  void anArraysShapeGivesTheHeightAndStride() throws IOException {
    String array = npy("|u1", "2, 8", (PACKED + "pad").repeat(2));
    String flags = " - --raw --format SBGGR10 --in-format SBGGR10_CSI2P";
    Run sized = Run.piping("", "convert ?" + flags + " --in-size 4x2", file("a.npy", array));
    assertThat(sized.bytes()).hasSize(16).startsWith(UNPACKED).endsWith(UNPACKED);
    assertThat(sized.err()).doesNotContain("stride", "padding");
    Run unsized = Run.piping(array, "convert -" + flags);
    assertThat(unsized.bytes()).isEqualTo(sized.bytes());
    assertThat(unsized.err()).contains("width as 4");
    assertThat(Run.piping(array, "convert -" + flags + " --in-size 8x2").err()).contains("NumPy");
    assertThat(Run.piping(array, "convert - - --container pgm").err()).contains("--in-format");
  }

  @Test
  void aSensorModeGivesTheWidth() {
    String array = npy("|u1", "990, 1696", "\0".repeat(990 * 1696));
    Run info = Run.piping(array, "info - --in-format SRGGB10_CSI2P");
    assertThat(info.out()).contains("1332x990");
    assertThat(info.err()).contains("imx477");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "6, 8; YUV420; 8x4",
        "3, 2, 8; RGB_PLANAR; 8x2",
        "4, 6, 2; YUYV; 6x4",
        "2, 8, 3; BGR; 8x2",
        "48,; GREY --in-size 12x4; 12x4",
        "2, 8, 3; SBGGR8; 3 channels"
      })
  void arraysHoldOtherFormats(String shape, String format, String expected) {
    Run info = Run.piping(npy("|u1", shape, "x".repeat(48)), "info - --in-format " + format);
    assertThat(info.out() + info.err()).contains(expected);
  }

  @Test
  void samplesGoOutAsWordsAndPicturesOnRequest() {
    String convert = "convert - - --container npy";
    assertThat(Run.piping(brcm(), convert).out())
        .contains("'<u2'", "(2, 4)")
        .endsWith(text(UNPACKED));
    assertThat(Run.piping(brcm(), convert + " --format RGB").out()).contains("'|u1'", "(2, 4, 3)");
    assertThat(Run.piping(brcm(), convert + " --depth 16").out()).contains("'<u2'", "(2, 4, 3)");
  }

  @Test
  void aBlockNeedsNoFlagsAndTakesThoseThatAgree() throws IOException {
    String jpeg = Run.piping("P5 1 1 255\nx", "convert - - --container jpg").out();
    for (String content : new String[] {brcm(), jpeg + brcm()}) {
      Path file = file(content.startsWith("BRCM") ? "a.raw" : "b.jpg", content);
      for (String flags :
          new String[] {"", " --in-format BRCM", " --in-format SBGGR10P --in-size 4x2"}) {
        String rest = " - --raw --format SBGGR10" + flags;
        assertThat(Run.piping("", "convert ?" + rest, file).bytes()).startsWith(UNPACKED);
        assertThat(Run.piping(content, "convert -" + rest).bytes()).startsWith(UNPACKED);
      }
      assertThat(Run.piping("", "convert ? - --container dng", file).status()).isZero();
      assertThat(Run.piping("", "info ?", file).out()).contains("BRCM", "4x2", "BGGR_10P");
      Run wrong = Run.piping("", "convert ? - --in-format SRGGB10P", file);
      assertThat(wrong.status()).isEqualTo(2);
      assertThat(wrong.err()).contains("BRCM block is");
    }
    Run picture = Run.piping(jpeg + brcm(), "convert - - --container pgm");
    assertThat(picture.out()).isEqualTo(Run.piping(jpeg, "convert - - --container pgm").out());
    assertThat(picture.err()).contains("--in-format BRCM");
  }

  @ParameterizedTest
  @CsvSource({"ov5647 version 1, 1024", "OV5647, 1024", "imx219, 4096", "imx999, 4096", "'', 4096"})
  void aBlockThatNamesItsSensorGetsThatBlackLevel(String sensor, int black) {
    StringBuilder header = new StringBuilder("BRCM").repeat('\0', 32764);
    header.replace(16, 16 + sensor.length(), sensor);
    // 640x480 is a mode of both the imx219 and the ov5647.
    header.replace(208, 212, text(128, 2, 224, 1)).replace(244, 246, text(2, 3));
    String block = header + text(32).repeat(800 * 480);
    String jpeg = Run.piping("P5 1 1 255\nx", "convert - - --container jpg").out();
    String convert = "convert - - --container ppm --in-format BRCM --crop 4x4";
    int[] expected = Run.piping(block, convert + " --black-level " + black).bytes();
    for (String content : new String[] {block, jpeg + block}) {
      Run run = Run.piping(content, convert);
      assertThat(run.bytes()).isEqualTo(expected);
      assertThat(run.err()).contains("black as " + black);
    }
  }

  @ParameterizedTest
  @CsvSource({"png, 10", "tif, 12", "pgm, 14"})
  void lowAlignedWordsAreTakenAtTheNamedDepth(String extension, int bits) {
    Path image = folder.resolve("a." + extension);
    String store = "convert - ? --in-format Y16 --in-size 2x1 --in-stride 4 --format Y16";
    String read = "convert ? - --raw --format Y16 --in-format Y" + bits;
    Run.piping(text(0, 1, 0, 2), store, image).bytes();
    Run fitting = Run.piping("", read, image);
    assertThat(fitting.bytes()).containsExactly(0, 1 << (16 - bits), 0, 2 << (16 - bits));
    assertThat(fitting.err()).doesNotContain("read as");

    Run.piping(text(0, 1, 0, 64), store, image).bytes();
    Run passing = Run.piping("", read, image);
    assertThat(passing.bytes()).containsExactly(0, 1, 0, 64);
    assertThat(passing.err()).contains("pass " + bits + " bits");
  }

  @ParameterizedTest
  @CsvSource({"4095, Y16, 16", "4095, Y12, 16", "4096, Y12, 16", "300, Y12, 16", "1023, Y12, 64"})
  void aMaxvalThatIsADepthWinsOverTheFlag(int maxval, String format, int high) {
    String pgm = "P5 1 1 " + maxval + "\n" + text(1, 0);
    assertThat(Run.piping(pgm, "convert - - --raw --format Y16 --in-format " + format).bytes())
        .containsExactly(0, high);
  }

  @ParameterizedTest
  @CsvSource({
    "89504e470d0a1a0a, PNG",
    "ffd8ffe0, JPEG",
    "4d4d002a, DNG",
    "595556344d50454732, Y4M",
    "50350a, PNM",
    "504b0304, npz",
    "1f8b08, gzip",
    "52494646, RIFF",
    "0000002066747970, MP4",
    "1a45dfa3, Matroska",
    "474946383961, GIF",
    "894844460d0a1a0a, HDF5"
  })
  void aSignatureIsNeverTakenAsSamplesInSilence(String hex, String kind) throws IOException {
    String start = new String(HexFormat.of().parseHex(hex), ISO_8859_1);
    String content = start + "\0".repeat(64 - start.length());
    String flags = " - --raw --in-format SBGGR16 --in-size 32x1";
    assertThat(Run.piping(content, "convert -" + flags).err()).contains(kind, "raw frames");
    assertThat(Run.piping("", "convert ?" + flags, file("a.bin", content)).err()).contains(kind);
  }

  @Test
  void fitsIsRefusedByName() {
    String flags = " --in-format Y16 --in-size 32x1";
    String fits = "SIMPLE  =" + " ".repeat(55);
    for (String line : new String[] {"convert - -", "convert - -" + flags, "info -"}) {
      Run run = Run.piping(fits, line);
      assertThat(run.status()).isOne();
      assertThat(run.err()).contains("FITS cannot be read");
    }
    Path out = folder.resolve("a.fits");
    assertThat(Run.piping("x".repeat(64), "convert - ?" + flags, out).err()).contains(".fits");
    assertThat(out).doesNotExist();
    assertThat(Run.piping("x".repeat(64), "convert - ? --raw" + flags, out).status()).isZero();
  }
}
