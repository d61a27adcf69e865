package dev.softvsp.cli.manager;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedSymbolsTest {
  @Test
  void everyReleasedSymbolIsExported(@TempDir Path folder) throws Exception {
    Programs programs = Programs.in(folder);
    Path lib = ClientLibraries.in(folder).root().resolve("lib");
    List<String> exported = new ArrayList<>();
    for (String library : List.of("libvspm.so.1", "libmmngr.so.1")) {
      programs
          .run(programs.command("nm", "-D", "-P", "--defined-only", lib.resolve(library)))
          .output()
          .lines()
          .forEach(line -> exported.add(library + " " + line.split(" ")[0]));
    }
    List<String> released = Files.readAllLines(Path.of("src/test/released/symbols.txt"));
    assertThat(released).isNotEmpty().isSubsetOf(exported);
  }
}
