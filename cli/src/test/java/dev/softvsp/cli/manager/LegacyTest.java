package dev.softvsp.cli.manager;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the cases of legacy.c under the exec command. */
class LegacyTest {
  @TempDir static Path folder;
  private static Programs programs;

  @BeforeAll
  static void build() throws Exception {
    programs = Programs.in(folder);
    Path source = Path.of("src/test/c/legacy.c").toAbsolutePath();
    programs
        .run(
            programs.softvsp(
                "exec", "cc", "-Wall", "-Werror", source, "-lvspm", "-lmmngr", "-lmmngrbuf"))
        .output();
  }

  @ParameterizedTest
  @CsvSource({
    "old_vsp old_color_key old_fdp, E_VSP_PARA_IN_WIDTH",
    "dmabufs addresses many_allocations mistaken_flag, a board refuses the mmngr flag 2",
  })
  void passes(String names, String message) throws Exception {
    String script = "for name in " + names + "; do ./a.out $name || exit; done";
    Programs.Ended ended = programs.run(programs.softvsp("exec", "sh", "-c", script));
    assertThat(ended.status()).as(ended.err()).isZero();
    assertThat(ended.err()).contains(message).hasLineCount(1);
  }

  @Test
  void aManagerWithoutDescriptorsRefusesAndRecovers() throws Exception {
    Programs.Ended ended = programs.run(programs.softvsp("exec", "./a.out", "full_manager"));
    assertThat(ended.status()).as(ended.err()).isZero();
    assertThat(ended.err()).contains("it is out of file descriptors");
  }

  @Test
  void aJobOnOrdinaryMemoryIsRecordedAndReplays() throws Exception {
    programs
        .run(programs.softvsp("exec", "--record", "jobs", "./a.out", "ordinary_memory"))
        .output();
    programs.run(programs.softvsp("run", "jobs/job-0001.json")).output();
    assertThat(folder.resolve("job-0001.out.replay.bin"))
        .hasSameBinaryContentAs(folder.resolve("jobs/job-0001.out.after.bin"));
  }
}
