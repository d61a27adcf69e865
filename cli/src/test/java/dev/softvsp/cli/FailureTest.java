package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "covnert a b, 2, did you mean convert?",
    "convert a, 2, OUT",
    "convert a b c, 2, unexpected argument c",
    "convert a b --szie 2x2, 2, did you mean --size?",
    "convert a b --size 0x2, 2, 1 to 65536",
    "convert a b --in-size 2x, 2, expected WxH",
    "convert a b --crop 2x2+1, 2, WxH+X+Y",
    "convert a b --rotate 45, 2, '90, 180, 270'",
    "convert a b --filter bilnear, 2, did you mean bilinear?",
    "convert a b --threads 0, 2, 1 or more",
    "convert a b --fps 0, 2, 30000/1001",
    "convert a b --format YUVY420, 2, did you mean",
    "convert a b --in-format NV12, 2, need --in-size WxH",
    "convert a b --in-size 4x4, 2, need --in-format F",
    "convert a b --in-size 4x4 --in-format RGB --in-stride 11, 2, from 12",
    "convert a.png b --in-size 4x4, 2, states its own size",
    "convert - - --format NV12, 2, 'use --format I420, or add --raw'",
    "convert absent.y4m b, 1, absent.y4m: no such file",
    "convert @absent%04d.png b, 1, no file matches",
    "convert . b, 1, is a folder",
    "convert - -, 1, 'starts with \"junk\"; raw frames need --in-format F --in-size WxH'",
    "convert - - --in-format NV12 --in-size 4x4, 1, 'takes 24 bytes, but there are only 4'",
    "convert - - --in-format GREY --in-size 2x2 --crop 2x2+1+0, 1, does not fit",
    "convert - - --in-format GREY --in-size 2x2 --size 60000x60000, 1, the limit"
  })
  void saysWhatIsWrongInALineOrTwo(String line, int status, String cause) {
    Run run = Run.piping("junk", line);
    assertThat(run.err()).startsWith("softvsp: ").contains(cause).doesNotContain("Exception");
    assertThat(run.err().lines()).hasSizeBetween(1, 2);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anOutputSurvivesAFailureHalfWay() throws IOException {
    Path out = Files.writeString(folder.resolve("out.y4m"), "old");
    assertThat(Run.piping("YUV4MPEG2 W1 H1\nFRAME\nabcJUNK!!", "convert - ?", out).status())
        .isEqualTo(1);
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.y4m");
  }

  @Test
  void theOutputMayBeTheInput() throws IOException {
    Path file = Files.writeString(folder.resolve("frames"), "abcdef");
    Run.piping("", "convert ? ? --in-format GREY --in-size 2x1 --hflip", file, file).bytes();
    assertThat(file).hasContent("badcfe");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDeviceIsNamed() {
    Run run = Run.piping("a", "convert - /dev/full --in-format GREY --in-size 1x1");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("softvsp: /dev/full: ");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalLeavesNoTemporaryFile() throws Exception {
    Path out = Files.writeString(folder.resolve("out"), "old");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(Run.arguments("convert - ? --in-format GREY --in-size 8x8", out)));
    Process process = new ProcessBuilder(command).start();
    try (OutputStream frames = process.getOutputStream()) {
      // More than a pipe holds, so the command is writing by the time that this returns.
      frames.write(new byte[1 << 18]);
      frames.flush();
      assertThat(folder.toFile().list()).hasSize(2);
      process.toHandle().destroy();
      assertThat(process.waitFor()).isNotZero();
    }
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }
}
