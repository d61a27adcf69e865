package dev.softvsp.cli.manager;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.rcar.Server;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExecTest {
  @TempDir static Path folder;
  private static Programs programs;

  @BeforeAll
  static void buildTheExample() throws Exception {
    programs = Programs.in(folder);
    Path example = Path.of("../examples/c/enlarge.c").toAbsolutePath();
    programs
        .run(programs.softvsp("exec", "cc", "-Wall", "-Werror", example, "-lvspm", "-lmmngr"))
        .output();
  }

  @Test
  void theExampleEnlargesItsSquaresAndIsRecorded() throws Exception {
    assertSquares(
        programs.run(programs.softvsp("exec", "--record", "jobs", "--", "./a.out")).output());
    try (Stream<Path> files = Files.walk(folder.resolve("jobs"))) {
      Path png = files.filter(file -> file.toString().endsWith(".png")).findAny().orElseThrow();
      assertThat(ImageIO.read(png.toFile()).getRGB(100, 20)).isEqualTo(0xFF00FF00);
    }
  }

  @Test
  void aRecordedPictureIsOpaque() throws Exception {
    Frame bgra = Frame.wrap(FrameLayout.of(PixelFormat.BGRA, 1, 1), new byte[] {1, 2, 3, 4});
    Path png = folder.resolve("converted.png");
    ManagerOptions.savePicture(bgra, png);
    assertThat(ImageIO.read(png.toFile()).getRGB(0, 0)).isEqualTo(0xFF030201);
  }

  @Test
  void servePrintsWhatAShellNeedsAndExecJoinsIt() throws Exception {
    Path socket = folder.resolve("it's $here");
    Process manager = programs.softvsp("serve", "--socket", socket, "--callback-delay=0.5").start();
    try {
      BufferedReader lines = manager.inputReader();
      String exports = String.join("\n", lines.lines().limit(6).toList());
      assertThat(exports).contains("SOFTVSP_CALLBACK_DELAY_US='500'");
      assertSquares(programs.run(programs.command("sh", "-c", exports + "\n./a.out")).output());

      ProcessBuilder joining = programs.softvsp("exec", "printenv", "SOFTVSP_SOCKET");
      joining.environment().put("SOFTVSP_SOCKET", socket.toString());
      assertThat(programs.run(joining).output()).isEqualTo(socket + "\n");
    } finally {
      manager.destroy();
      manager.waitFor();
    }
    assertThat(socket).doesNotExist();
    assertThat(programs.leftBy(manager)).isEmpty();
  }

  @Test
  void theStatusIsTheProgramsAndNothingIsLeft() throws Exception {
    Process exec = programs.softvsp("exec", "sh", "-c", "./a.out >/dev/null && exit 42").start();
    assertThat(exec.waitFor()).isEqualTo(42);
    assertThat(programs.leftBy(exec)).isEmpty();
  }

  @Test
  void aSignalEndsTheProgramAndTheManager() throws Exception {
    Process exec = programs.softvsp("exec", "sh", "-c", "echo $$; exec sleep 600").start();
    long program = Long.parseLong(exec.inputReader().readLine());
    assertThat(programs.leftBy(exec)).isNotEmpty();
    exec.destroy();
    assertThat(exec.waitFor()).isEqualTo(128 + 15);
    assertThat(ProcessHandle.of(program)).isEmpty();
    assertThat(programs.leftBy(exec)).isEmpty();
  }

  @Test
  void theNextManagerRemovesAKilledOnesSocket() throws Exception {
    Process killed = programs.softvsp("serve").start();
    Path socket;
    try {
      socket = Path.of(killed.inputReader().readLine().replaceAll("^[^']*'|'$", ""));
      assertThat(socket).exists();
    } finally {
      killed.destroyForcibly().waitFor();
    }
    Server.builder().start().close();
    assertThat(socket.getParent()).doesNotExist();
  }

  @Test
  void aMissingProgramIsNamed() throws Exception {
    Programs.Ended ended = programs.run(programs.softvsp("exec", "a.out"));
    assertThat(ended.status()).isEqualTo(127);
    assertThat(ended.err()).contains("a.out: no such program; try ./a.out");
  }

  @Test
  void aMissingCompilerIsNamed(@TempDir Path empty) throws Exception {
    ProcessBuilder exec = programs.softvsp("exec", "./a.out");
    exec.environment().put("PATH", empty.toString());
    exec.environment().put("XDG_CACHE_HOME", empty.toString());
    Programs.Ended ended = programs.run(exec);
    assertThat(ended.status()).isEqualTo(1);
    assertThat(ended.err()).contains("needs a C compiler");
    assertThat(empty.resolve("softvsp")).isEmptyDirectory();
  }

  private static void assertSquares(String ppm) {
    String header = "P6\n128 128\n255\n";
    assertThat(ppm).startsWith(header).hasSize(header.length() + 128 * 128 * 3);
    String[] colors = {"\377\0\0", "\0\377\0", "\0\0\377", "\377\377\377"};
    for (int i = 0; i < 4; i++) {
      int at = header.length() + 3 * (128 * (20 + i / 2 * 80) + 20 + i % 2 * 80);
      assertThat(ppm.substring(at, at + 3)).isEqualTo(colors[i]);
    }
  }
}
