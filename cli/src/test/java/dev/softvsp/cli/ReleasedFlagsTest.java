package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class ReleasedFlagsTest {
  @Test
  void everyReleasedFlagRemains() throws IOException {
    List<String> released = Files.readAllLines(Path.of("src/test/released/flags.txt"));
    assertThat(released).isNotEmpty().isSubsetOf(flags(Main.model()).toList());
  }

  private static Stream<String> flags(CommandLine line) {
    CommandSpec command = line.getCommandSpec();
    return Stream.concat(
        command.optionsMap().keySet().stream().map(name -> usage(command, name)),
        line.getSubcommands().values().stream().flatMap(ReleasedFlagsTest::flags));
  }

  private static String usage(CommandSpec command, String name) {
    OptionSpec flag = command.optionsMap().get(name);
    return command.qualifiedName() + " " + name + (flag.arity().min() > 0 ? " VALUE" : "");
  }
}
