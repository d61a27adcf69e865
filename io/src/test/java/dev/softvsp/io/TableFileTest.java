package dev.softvsp.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
  /** Red varies fastest, and each corner holds its own blue, red and green. */
  private static final String ROTATING_ROWS =
      "0 0 0\n0 1 0\n0 0 1\n0 1 1\n1 0 0\n1 1 0\n1 0 1\n1 1 1\n";

  private static final String ROTATING = "LUT_3D_SIZE 2\n" + ROTATING_ROWS;

  @TempDir Path folder;

  private TableFile read(String name, byte[] content) throws IOException {
    return TableFile.read(Files.write(folder.resolve(name), content));
  }

  private TableFile cube(String text) throws IOException {
    return read("look.cube", text.getBytes(ISO_8859_1));
  }

  private static int[] graded(TableFile table, int red, int green, int blue) {
    byte[] pixel = {(byte) red, (byte) green, (byte) blue};
    Frame frame = Frame.wrap(PixelFormat.RGB, 1, 1, pixel);
    table.applyTo(Pipeline.from(frame.layout())).to(PixelFormat.RGB).run(frame, frame);
    return new int[] {pixel[0] & 0xFF, pixel[1] & 0xFF, pixel[2] & 0xFF};
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everyWayOfSavingGivesTheSameResult(String encoding) throws IOException {
    String text = "TITLE Déjà vu\n\n# 色\n" + ROTATING.replace("0 1 1\n", " 0 1 1 # cyan\n\n#\n");
    for (String mark : List.of("", "\uFEFF")) {
      for (String ending : List.of("\n", "\r\n", "\r")) {
        String saved = mark + text.strip().replace("\n", ending).replace(' ', '\t');
        for (String name : List.of("LOOK.CUBE", "look.txt")) {
          TableFile table = read(name, saved.getBytes(Charset.forName(encoding)));
          assertThat(graded(table, 10, 100, 200)).containsExactly(200, 10, 100);
          assertThat(table.notices()).isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "tr"})
  void readsShortNumbersAndForeignCommentsInAnyLocale(String language) throws Throwable {
    String text = "# caf\u00E9\ntitle x\0\nlut_1d_size 2\n1.5e-07 .75 +1.\n2E-1 0 0";
    Fixtures.inLocale(
        language, () -> assertThat(graded(cube(text), 255, 0, 0)).containsExactly(51, 191, 255));
  }

  @Test
  void curvesInterpolateBeforeTheyClamp() throws IOException {
    // From -1 to 2 is 3x - 1, and the others are flat beyond the ends.
    TableFile table = cube("LUT_1D_SIZE 2\n-1 -1 -1\n2 2 2\n");
    assertThat(graded(table, 20, 100, 200)).containsExactly(0, 45, 255);
  }

  @Test
  void aLongCurveKeepsEveryRow() throws IOException {
    // 255 * 40 + 1 rows put each level on a row, and only those rows are not 1.
    String rows =
        IntStream.rangeClosed(0, 255 * 40)
            .mapToObj(row -> row % 40 == 0 ? "0 .2 " + (1 - row / 10200.0) : "1 1 1")
            .collect(Collectors.joining("\n"));
    assertThat(graded(cube("LUT_1D_SIZE 10201\n" + rows), 7, 99, 55)).containsExactly(0, 51, 200);
  }

  @Test
  void domainsAndRangesRescaleTheInput() throws IOException {
    TableFile adobe = cube("DOMAIN_MIN 0 -1 0\nDOMAIN_MAX 2 1 0.5\n" + ROTATING);
    assertThat(graded(adobe, 100, 45, 60)).containsExactly(120, 50, 150);
    TableFile resolve = cube("LUT_3D_INPUT_RANGE 0 2\n" + ROTATING);
    assertThat(graded(resolve, 100, 40, 60)).containsExactly(30, 50, 20);
  }

  @Test
  void aShaperComesFirstAndEachStageHasItsRange() throws IOException {
    // The shaper gives 8x / 2, well beyond 1, and the lattice divides that by 5.
    String header =
        "LUT_3D_SIZE 2\nLUT_3D_INPUT_RANGE 0 5\nLUT_1D_SIZE 2\nLUT_1D_INPUT_RANGE 0 2\n";
    TableFile table = cube(header + "0 0 0\n8 8 8\n" + ROTATING_ROWS);
    assertThat(graded(table, 10, 100, 200)).containsExactly(160, 8, 80);
  }

  @Test
  void tellsOfWhatItIgnores() throws IOException {
    TableFile table = cube("LUT_IN_VIDEO_RANGE\nLUT_1D_INPUT_RANGE 0 4\n" + ROTATING);
    assertThat(graded(table, 10, 100, 200)).containsExactly(200, 10, 100);
    assertThat(table.notices())
        .containsExactly(
            "line 1: the keyword \"LUT_IN_VIDEO_RANGE\" is ignored",
            "line 2: LUT_1D_INPUT_RANGE is ignored, as there is no 1D table");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                       | is empty
          TITLE x                                  | line 1: the file ends with no LUT_1D_SIZE
          0 0 0                                    | line 1: LUT_1D_SIZE or LUT_3D_SIZE must come
          LUT_3D_SIZE 257                          | line 1: LUT_3D_SIZE is "257"; it must be from 2
          LUT_3D_SIZE 2.5                          | line 1: LUT_3D_SIZE is "2.5"
          LUT_1D_SIZE 1                            | line 1: LUT_1D_SIZE is "1"
          LUT_1D_SIZE 99999999999                  | line 1: expected a number within
          LUT_3D_SIZE 256;0 0 0                    | line 2: the file ends after 1 of the 16777216
          LUT_1D_SIZE 2;0 0 0;;1 1 1;1 1 1         | line 5: a row too many
          LUT_1D_SIZE 2;0 0;1 1 1                  | line 2: a row needs 3 numbers, but has 2
          LUT_1D_SIZE 2;0 0,5 0                    | line 2: expected a number
          LUT_1D_SIZE 2;0 NaN 0                    | line 2: expected a number
          LUT_1D_SIZE 2;0 1f 0                     | line 2: expected a number
          LUT_1D_SIZE 2;0 0X1P3 0                  | line 2: expected a number
          LUT_1D_SIZE 2;nan 0 0                    | line 2: expected a keyword or three numbers
          LUT_1D_SIZE 2;LUT_1D_SIZE 3              | line 2: LUT_1D_SIZE appears twice
          LUT_1D_SIZE 2;0 0 0;LUT_3D_SIZE 2        | line 3: a size must come before the rows
          LUT_3D_INPUT_RANGE 1 1                   | line 1: LUT_3D_INPUT_RANGE must end above
          LUT_1D_SIZE 2;DOMAIN_MAX 1 0 1;0 0 0;1 1 1 | line 2: DOMAIN_MAX must be above DOMAIN_MIN
          """)
  void faultsNameTheirLine(String lines, String message) {
    assertThatThrownBy(() -> cube(lines.replace(";", "\r\n")))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("look.cube: " + message);
  }

  @Test
  void aV4l2TableHasItsFirstComponentInTheThirdByte() throws IOException {
    ByteBuffer words = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, 256).forEach(level -> words.putInt((255 - level) << 16 | level << 8 | 7));
    assertThat(graded(read("table.lut", words.array()), 10, 20, 30)).containsExactly(245, 20, 7);
  }

  @Test
  void theLengthTellsWhichV4l2TableItIs() throws IOException {
    ByteBuffer words = ByteBuffer.allocate(19652).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, 17 * 17 * 17).forEach(_ -> words.putInt(0x010203));
    assertThat(graded(read("table", words.array()), 10, 20, 30)).containsExactly(1, 2, 3);
    assertThatThrownBy(() -> read("table", new byte[1000]))
        .hasMessageEndingWith("LUT of 1024 bytes or a V4L2 CLU of 19652, but it has 1000");
  }
}
