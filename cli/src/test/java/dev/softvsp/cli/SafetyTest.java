package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever goes wrong, the user's files are as they were, and there are no others. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class SafetyTest {
  private static final String GREY = " --in-format GREY --in-size 8x8 --threads 2";
  private static final String CUBE = "LUT_1D_SIZE 2\n0 0 0\n1 1 1\n";

  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  /** Starts the command in a JVM of its own, in the folder, after a line of shell. */
  private Process start(String shell, String line) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", shell + "\nexec \"$@\"", "sh"));
    // A build that runs in the background passes on an ignored SIGINT.
    command.addAll(List.of("env", "--default-signal=INT"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx256m", "-XX:-UsePerfData", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(Run.arguments(line)));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder.start();
  }

  private static String errors(Process process) throws IOException {
    return new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  /** Sends more than the pipe and the read-ahead hold, so the command is writing on return. */
  private static void feed(Process process) throws IOException {
    process.getOutputStream().write(new byte[5 << 20]);
    process.getOutputStream().flush();
  }

  private static void interrupt(Process process) throws Exception {
    new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
  }

  private void assertOnlyOld(Path out) {
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert - ?", "histogram - --hgo ?"})
  void anOutputSurvivesBadInputHalfWay(String line) throws IOException {
    Path out = file("out", "old");
    assertThat(Run.piping("YUV4MPEG2 W1 H1\nFRAME\nabcJUNK!!", line, out).status()).isEqualTo(1);
    assertOnlyOld(out);
  }

  @Test
  void aFileMayBeConvertedInPlace() throws IOException {
    Path file = file("frames", "abcdef");
    Run.piping("", "convert ? ? --in-format GREY --in-size 2x1 --hflip", file, file).bytes();
    assertThat(file).hasContent("badcfe");
  }

  @ParameterizedTest
  @CsvSource({
    "convert ? ?, 0.pgm soft",
    "convert ? ?, 0.pgm hard",
    "convert ? ?, 0.pgm %d.pgm",
    "convert ? ?, %d.pgm 0.pgm",
    "convert ? ?, %d.pgm %d.pgm",
    "convert - ? --overlay ?, soft 0.pgm",
    "convert - ? --lut ?, table table",
    "convert - ? --clu ?, table table",
    "convert - ? --in-format Y16 --in-size 2x2 --metadata ?, table table",
    "histogram ? --hgo ?, 0.pgm 0.pgm",
    "histogram ? --hgt ?, soft hard",
    "histogram ? --plot ?, 0.pgm soft.png"
  })
  void nothingThatIsReadIsOtherwiseOverwritten(String line, String names) throws IOException {
    Path picture = file("0.pgm", "P5 1 1 255 a");
    Path table = file("table", CUBE);
    Files.createSymbolicLink(folder.resolve("soft"), picture);
    Files.createSymbolicLink(folder.resolve("soft.png"), picture);
    Files.createLink(folder.resolve("hard"), picture);
    Run run =
        Run.piping(
            "P5 1 1 255 b",
            line,
            Stream.of(names.split(" ")).map(folder::resolve).toArray(Path[]::new));
    assertThat(run.err()).contains("would overwrite").hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(picture).hasContent("P5 1 1 255 a");
    assertThat(table).hasContent(CUBE);
    assertThat(folder.toFile().list()).hasSize(5);
  }

  @Test
  void twoOutputsMayNotMeetThroughALink() throws IOException {
    Path out = file("out", "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), out);
    assertThat(Run.piping("P5 1 1 255 a", "histogram - --hgo ? --hgt ?", out, link).err())
        .contains("two outputs");
  }

  @Test
  void anInputIsNotAppendedToItself() throws Exception {
    Path out = file("out", "old");
    Process process =
        start("exec >>out", "convert out - --raw --in-format GREY --in-size 1x1 --frames 9");
    assertThat(errors(process)).contains("standard output would overwrite out");
    assertOnlyOld(out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert - /dev/full", "histogram - --hgo /dev/full --hgt ?"})
  void aFullDeviceIsNamed(String line) throws IOException {
    Path out = file("out", "old");
    Run run = Run.piping("a".repeat(64), line + GREY, out);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("softvsp: /dev/full: ").hasLineCount(1);
    assertOnlyOld(out);
  }

  @Test
  void aFileThatCannotGrowIsDropped() throws Exception {
    Path out = file("out", "old");
    Process process = start("ulimit -f 8", "convert /dev/zero out" + GREY);
    assertThat(errors(process)).startsWith("softvsp: out: ").hasLineCount(1);
    assertThat(process.waitFor()).isEqualTo(1);
    assertOnlyOld(out);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "convert - -",
        "histogram -",
        "histogram - --json --hgo ?",
        "histogram - --hgo -",
        "info -",
        "formats",
        "--help"
      })
  void aClosedPipeIsAFailure(String line) throws IOException {
    Path out = file("out", "old");
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream("P5 1 1 255 a".getBytes(StandardCharsets.UTF_8));
    assertThat(Main.run(Terminal.of(in, closed, err), Run.arguments(line, out))).isEqualTo(1);
    assertThat(err.toString(StandardCharsets.UTF_8).lines().filter(text -> !text.contains("note:")))
        .singleElement()
        .asString()
        .startsWith("softvsp: standard output: ");
    assertOnlyOld(out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert - out", "histogram - --hgo out"})
  void aSignalThatAlsoEndsTheInputKeepsTheOldFile(String line) throws Exception {
    Path out = file("out", "old");
    Process process = start("", line + GREY);
    feed(process);
    assertThat(folder.toFile().list()).hasSize(2);
    process.toHandle().destroy();
    process.getOutputStream().close();
    assertThat(errors(process)).isEmpty();
    assertThat(process.waitFor()).isEqualTo(128 + 15);
    assertOnlyOld(out);
  }

  @Test
  void ctrlCEndsAWriterThatNoOneReadsFrom() throws Exception {
    Process process =
        start("", "convert /dev/zero - --in-format GREY --in-size 512x512 --threads 2");
    // The second frame is the other thread's, and is more than the pipe holds.
    assertThat(process.getInputStream().readNBytes(512 * 512 + 4096)).isNotEmpty();
    interrupt(process);
    assertThat(errors(process)).isEmpty();
    assertThat(process.waitFor()).isEqualTo(128 + 2);
  }

  @Test
  void ctrlCDropsTheFileThatIsBeingWritten() throws Exception {
    Path out = file("out", "old");
    Process process = start("", "convert - out" + GREY);
    feed(process);
    interrupt(process);
    assertThat(errors(process)).isEmpty();
    assertThat(process.waitFor()).isEqualTo(128 + 2);
    assertOnlyOld(out);
  }

  @ParameterizedTest
  @CsvSource({
    "convert /dev/zero out --in-format NV12 --in-size 8x8 --size 16000x16000 --format BGRA, takes"
        + " 977 MiB",
    "convert /dev/zero out --in-format NV12 --in-size 8x8 --size 8800x8800 --container png, 222"
        + " MiB",
    "convert /dev/zero out --in-format GREY --in-size 9000x9000 --deinterlace adaptive, 78 MiB",
    "histogram /dev/zero --hgo out --in-format BGRA --in-size 16000x16000, -Xmx"
  })
  void framesTooLargeForTheHeapAreRefusedInALine(String line, String cause) throws Exception {
    Path out = file("out", "old");
    Process process = start("", line + " --frames 1");
    assertThat(errors(process)).contains(cause, "SOFTVSP_JAVA_OPTS").hasLineCount(1);
    assertThat(process.waitFor()).isEqualTo(1);
    assertOnlyOld(out);
  }
}
