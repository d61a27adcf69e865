package dev.softvsp.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest {
  @ParameterizedTest
  @ValueSource(strings = {"a.raw", "a b", "it's", "a\nb", "\t\0331%s\\n'\"$x`!", "a\n", "~*"})
  void aShellGivesTheNameBack(String name) throws IOException {
    String word = FileNames.shellWord(name);
    assertThat(word).matches("[ -~]+");
    Process shell =
        new ProcessBuilder(name.endsWith("\n") ? "bash" : "sh", "-c", "printf %s " + word).start();
    assertThat(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualTo(name);
  }

  @Test
  void aNameIsNotTakenForAFlag() {
    assertThat(FileNames.shellWord("-a")).isEqualTo("./-a");
  }
}
