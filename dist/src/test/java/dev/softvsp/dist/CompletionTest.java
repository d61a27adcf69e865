package dev.softvsp.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.softvsp.cli.InProcess;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

class CompletionTest {
  @Test
  void knowsEveryCommandInTheHelp() {
    String help = InProcess.succeed(new byte[0], "--help");
    List<String> listed =
        Pattern.compile("(?m)^  ([a-z]+)  ")
            .matcher(help)
            .results()
            .map(line -> line.group(1))
            .toList();
    assertThat(Completion.commands().getSubcommands()).containsOnlyKeys(listed);
  }

  static Stream<OptionSpec> flagsWithValues() {
    return Completion.commands().getSubcommands().values().stream()
        .flatMap(command -> command.getCommandSpec().options().stream())
        .filter(flag -> flag.converters().length > 0 && !Completion.valuesOf(flag).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("flagsWithValues")
  void offersOnlyValuesThatTheFlagAccepts(OptionSpec flag) {
    for (String value : Completion.valuesOf(flag)) {
      assertThatCode(() -> flag.converters()[0].convert(value))
          .as("%s %s %s", flag.command().name(), flag.longestName(), value)
          .doesNotThrowAnyException();
    }
  }
}
