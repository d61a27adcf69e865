package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.fileNames;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NothingLostTest {
  private static final FrameLayout LAYOUT = FrameLayout.of(PixelFormat.GREY, 2, 1);

  @TempDir Path folder;

  /** Writes a large frame to each path, and prints each failure. */
  static final class LargeWrites {
    public static void main(String[] paths) {
      Frame frame = Frame.allocate(FrameLayout.of(PixelFormat.GREY, 1024, 1024));
      for (String path : paths) {
        try (var writer = FrameWriter.create(Path.of(path), StreamHeader.of(frame.layout()))) {
          writer.write(frame);
          writer.commit();
        } catch (IOException e) {
          System.out.println(e.getMessage());
        }
      }
      // Without the shutdown hook, so that closing alone must have tidied up.
      Runtime.getRuntime().halt(0);
    }
  }

  /** A limit on the size of files fails a write half-way, as a full disk does. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void runningOutOfRoomKeepsOldFilesAndLeavesNoNewOne() throws Exception {
    Files.writeString(folder.resolve("a.y4m"), "old");
    Files.writeString(folder.resolve("b0"), "old");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String script = "ulimit -f 100; exec \"$@\" a.y4m b%d c.pgm d%d";
    ProcessBuilder child =
        new ProcessBuilder(
            "sh",
            "-c",
            script,
            "sh",
            java,
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path"),
            LargeWrites.class.getName());
    child.environment().put("LC_ALL", "C");
    Process process = child.directory(folder.toFile()).start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .containsExactly(
            "a.y4m: File too large",
            "b0: File too large",
            "c.pgm: File too large",
            "d0: File too large");
    assertThat(process.waitFor()).isZero();
    assertThat(contents()).containsExactly("a.y4m=old", "b0=old");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFailedWriteCannotBeCommitted() throws IOException {
    try (FrameWriter writer = FrameWriter.create(Path.of("/dev/full"), StreamHeader.of(LAYOUT))) {
      assertThatIOException()
          .isThrownBy(() -> writer.write(Frame.allocate(LAYOUT)))
          .withMessageStartingWith("/dev/full: ");
      assertThatIllegalStateException().isThrownBy(writer::commit).withMessageContaining("failed");
    }
  }

  @Test
  void theOutputMayBeTheInput() throws IOException {
    Path file = Files.writeString(folder.resolve("clip"), "ab".repeat(9000) + "cd");
    doubleInPlace(file, true);
    assertThat(contents()).containsExactly("clip=" + "ab".repeat(18000) + "cdcd");
  }

  @Test
  void aSeriesMayBeItsOwnInputEvenWhenItIsWrittenAhead() throws IOException {
    Files.writeString(folder.resolve("f0"), "ab");
    Files.writeString(folder.resolve("f1"), "cd");
    doubleInPlace(folder.resolve("f%d"), true);
    assertThat(contents()).containsExactly("f0=ab", "f1=ab", "f2=cd", "f3=cd");
  }

  @Test
  void aSeriesThatIsNotCommittedReplacesNothing() throws IOException {
    Files.writeString(folder.resolve("f0"), "ab");
    Files.writeString(folder.resolve("f1"), "cd");
    doubleInPlace(folder.resolve("f%d"), false);
    assertThat(contents()).containsExactly("f0=ab", "f1=cd", "f2=cd", "f3=cd");
  }

  /** Writes each frame twice, as de-interlacing at field rate does. */
  private static void doubleInPlace(Path path, boolean commit) throws IOException {
    try (FrameReader reader = FrameReader.open(path, RawLayout.of(LAYOUT));
        FrameWriter writer = FrameWriter.create(path, reader.header())) {
      for (Frame frame = reader.read(); frame != null; frame = reader.read()) {
        writer.write(frame);
        writer.write(frame);
      }
      if (commit) {
        writer.commit();
      }
    }
  }

  private List<String> contents() throws IOException {
    List<String> contents = new ArrayList<>();
    for (String name : fileNames(folder)) {
      contents.add(name + "=" + Files.readString(folder.resolve(name)));
    }
    return contents;
  }
}
