package dev.softvsp.dist;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.softvsp.cli.Main;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

class CompletionTest {
  static Stream<OptionSpec> flagsWithValues() {
    return Main.model().getSubcommands().values().stream()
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
