package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.pipe;
import static dev.softvsp.io.Fixtures.ramp;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.softvsp.frame.ChromaSiting;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Y4mTest {
  @ParameterizedTest
  @CsvSource({
    "'', I420, CENTER, 27",
    "C420, I420, CENTER, 27",
    "C420jpeg, I420, CENTER, 27",
    "C420mpeg2, I420, LEFT, 27",
    "C420paldv, I420, TOP_LEFT, 27",
    "C422, I422, LEFT, 33",
    "XYSCSS=422, I422, LEFT, 33",
    "XYSCSS=420MPEG2, I420, LEFT, 27",
    "C444 XYSCSS=422, I444, LEFT, 45",
    "C411, I411, LEFT, 27",
    "C444, I444, LEFT, 45",
    "C444alpha, I444A, LEFT, 60",
    "Cmono, GREY, LEFT, 15"
  })
  void readsEachColourTagAtAnOddSize(
      String tag, PixelFormat format, ChromaSiting siting, int length) throws IOException {
    FrameReader reader = pipe("YUV4MPEG2 " + tag + " H3 W5\nFRAME\n", ramp(length));
    assertThat(reader.header().layout().format()).isEqualTo(format);
    assertThat(reader.header().layout().siting()).isEqualTo(siting);
    assertThat(samples(reader.read())).isEqualTo(IntStream.range(0, length).toArray());
    assertThat(reader.read()).isNull();
    assertThat(reader.notices()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "C420jpeg, false, false",
    "Cmono, true, false",
    "Cmono XCOLORRANGE=LIMITED, false, true",
    "XCOLORRANGE=LIMITED, false, true",
    "XCOLORRANGE=FULL, true, true"
  })
  void onlyGreyIsFullRangeWithoutATag(String tag, boolean full, boolean stated) throws IOException {
    StreamHeader header = pipe("YUV4MPEG2 W1 H1 " + tag + "\nFRAME\nabc").header();
    assertThat(header.layout().colorSpace().isFullRange()).isEqualTo(full);
    assertThat(header.statesRange()).isEqualTo(stated);
  }

  @Test
  void takesLongHeadersAndTagsOnFrames() throws IOException {
    FrameReader reader =
        pipe("YUV4MPEG2 X" + "y".repeat(9000) + " Cmono I? A0:0 W1 H1\nFRAME Xa=1\n\nFRAME\nb");
    assertThat(reader.header().pixelAspect()).isEmpty();
    assertThat(samples(reader.read())).containsExactly('\n');
    assertThat(samples(reader.read())).containsExactly('b');
  }

  @ParameterizedTest
  @CsvSource({
    "C444p10, 940, 235",
    "C444p10, 65, 16",
    "C444p10, 66, 17",
    "C444p10, 1023, 255",
    "C444p10, 60000, 255",
    "C420p12, 2048, 128",
    "C422p9, 32, 16",
    "C444p10 XCOLORRANGE=FULL, 940, 234",
    "C444p16 XCOLORRANGE=FULL, 32768, 128",
    "Cmono16 XCOLORRANGE=LIMITED, 51200, 200",
    "Cmono16, 51400, 200",
    "XYSCSS=444P10, 940, 235"
  })
  void roundsDeepSamplesWithANotice(String tags, int sample, int expected) throws IOException {
    byte[] word = bytes(sample & 0xFF, sample >> 8);
    byte[] planes = tags.contains("mono") ? word : bytes(word, word, word);
    FrameReader reader = pipe("YUV4MPEG2 W1 H1 " + tags + "\nFRAME\n", planes);
    assertThat(samples(reader.read())).containsOnly(expected);
    assertThat(reader.notices()).singleElement().asString().endsWith("rounded to 8 bits");
  }

  @ParameterizedTest
  @CsvSource({
    "W2 H2 C440, C440",
    "W2 H2 C420p17, C420p17",
    "W2 H2 Cmonop10, Cmonop10",
    "W2, no H tag",
    "W2 Hx, Hx",
    "W0 H2, 0x2",
    "W70000 H2, 65536",
    "W60000 H60000, 268435456 pixels",
    "W2 H2 F25, F25",
    "W2 H2 Iz, Iz",
    "W2 H2 XYSCSS=440, XYSCSS=440"
  })
  void refusesByName(String tags, String cause) {
    assertThatIOException()
        .isThrownBy(() -> pipe("YUV4MPEG2 " + tags + "\nFRAME\n", ramp(64)))
        .withMessageStartingWith("in: ")
        .withMessageContaining(cause);
  }

  @Test
  void refusesAnEndlessHeaderAndAStreamWithoutFrames() {
    assertThatIOException()
        .isThrownBy(() -> pipe("YUV4MPEG2 X", "y".repeat(70000)))
        .withMessageContaining("65536");
    assertThatIOException()
        .isThrownBy(() -> pipe("YUV4MPEG2 W1 H1\n"))
        .withMessageContaining("no frames");
  }

  @Test
  void lessThanAFrameIsAnErrorWithBothLengths() {
    assertThatIOException()
        .isThrownBy(() -> pipe("YUV4MPEG2 W4 H4\nFRAME\n", ramp(23)))
        .withMessageContainingAll("24 bytes", "only 23");
  }

  @ParameterizedTest
  @CsvSource({"'FRAME\nxy', 2", "FRA, 3"})
  void aCutOffLastFrameIsANotice(String tail, int left) throws IOException {
    FrameReader reader = pipe("YUV4MPEG2 W1 H1\nFRAME\nabc", tail);
    assertThat(reader.read()).isNotNull();
    assertThat(reader.read()).isNull();
    assertThat(reader.notices())
        .singleElement()
        .asString()
        .startsWith(left + " bytes are left over");
  }

  @Test
  void aFrameOfTheWrongLengthIsAnError() throws IOException {
    FrameReader reader = pipe("YUV4MPEG2 W1 H1\nFRAME\nabcdFRAME\nabcd");
    reader.read();
    assertThatIOException().isThrownBy(reader::read).withMessageContaining("expected FRAME");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "YUV4MPEG2 W1 H1 F30000:1001 Ib A10:11 C420paldv XCOLORRANGE=FULL Xmine=1\nFRAME\nabc",
        "YUV4MPEG2 W1 H1 F25:1 Im A0:0 C444 XCOLORRANGE=LIMITED\n"
            + "FRAME Itii\n"
            + "abcFRAME I1pp\n"
            + "defFRAME Ibii\n"
            + "ghi"
      })
  void copyingKeepsEveryTag(String file) throws IOException {
    assertThat(copy(pipe(file))).isEqualTo(file);
  }

  @ParameterizedTest
  @CsvSource({
    "'', ''",
    "C420, C420",
    "C420p10 XYSCSS=420P10, ''",
    "XYSCSS=420MPEG2, XYSCSS=420MPEG2",
    "C420jpeg XYSCSS=420JPEG, C420jpeg"
  })
  void aSitingIsWrittenOnlyIfTheInputNamedIt(String tags, String written) throws IOException {
    String frame = tags.contains("p10") ? "aabbcc" : "abc";
    assertThat(copy(pipe("YUV4MPEG2 W1 H1 " + tags + "\nFRAME\n" + frame)))
        .contains(("A0:0 " + written).strip() + " XCOLORRANGE");
  }

  @Test
  void rawVideoNamesNoSitingAndIsReadBackAlike() throws IOException {
    RawLayout raw = RawLayout.of("yuv420p", 1, 1);
    String file = copy(FrameReader.open(new ByteArrayInputStream(ramp(3)), "in", raw));
    assertThat(file).doesNotContain(" C420");
    assertThat(pipe(file).header().layout()).isEqualTo(raw.layout());
  }

  /** FFmpeg 5.1 reads 96 bytes with the newline, and refuses 97. */
  @Test
  void extensionsAreKeptWhileTheHeaderFitsFfmpeg() throws IOException {
    String start = "YUV4MPEG2 W1 H1 F25:1 Ip A1:1 C444 XCOLORRANGE=FULL";
    String longest = start + " X" + "a".repeat(93 - start.length());
    assertThat(longest + "\n").hasSize(96);
    assertThat(copy(pipe(longest + "\nFRAME\nabc"))).startsWith(longest + "\n");
    assertThat(copy(pipe(longest + "a Xb\nFRAME\nabc"))).startsWith(start + " Xb\n");
  }

  @Test
  void hugeRatiosStillFitFfmpeg() throws IOException {
    String tags = "W1 H1 F2147483647:2147483646 A2147483647:1073741823 XYSCSS=420PALDV";
    String file = copy(pipe("YUV4MPEG2 " + tags + "\nFRAME\nabc"));
    assertThat(file.indexOf('\n')).isLessThan(96);
    Ratio aspect = pipe(file).header().pixelAspect().orElseThrow();
    assertThat((double) aspect.numerator() / aspect.denominator()).isBetween(1.9999, 2.0001);
  }

  private static String copy(FrameReader reader) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (reader;
        FrameWriter writer = FrameWriter.create(out, "out", Container.Y4M, reader.header())) {
      for (Frame frame = reader.read(); frame != null; frame = reader.read()) {
        writer.write(frame);
      }
      writer.commit();
    }
    return out.toString(StandardCharsets.ISO_8859_1);
  }
}
