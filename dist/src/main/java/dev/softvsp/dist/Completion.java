package dev.softvsp.dist;

import dev.softvsp.cli.Main;
import dev.softvsp.frame.PixelFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the completion script for bash and zsh: {@code FILE}. */
final class Completion {
  private Completion() {}

  static void main(String[] args) throws IOException {
    CommandLine model = new CommandLine(forCompletion(Main.model().getCommandSpec()));
    Files.writeString(Path.of(args[0]), AutoComplete.bash("softvsp", model));
  }

  /** Copies the flags with their values as users spell them; picocli would offer enum names. */
  private static CommandSpec forCompletion(CommandSpec command) {
    CommandSpec copy = CommandSpec.create();
    for (OptionSpec option : command.options()) {
      List<String> values = valuesOf(option);
      copy.addOption(
          OptionSpec.builder(option.names())
              .type(option.arity().max() == 0 ? boolean.class : String.class)
              .paramLabel(option.longestName())
              .hidden(option.hidden())
              .completionCandidates(values.isEmpty() ? null : values)
              .build());
    }
    command
        .subcommands()
        .forEach((name, line) -> copy.addSubcommand(name, forCompletion(line.getCommandSpec())));
    return copy;
  }

  /** Returns the values to offer. With none, the shell offers files. */
  static List<String> valuesOf(OptionSpec option) {
    if (option.longestName().endsWith("-format")) {
      return Stream.of(PixelFormat.values())
          .map(PixelFormat::name)
          .filter(name -> accepts(option, name))
          .toList();
    }
    String label = option.paramLabel();
    return label.matches("[a-z0-9-]+(\\|[a-z0-9-]+)+") ? List.of(label.split("\\|")) : List.of();
  }

  /** A format's bare name is refused where other tools give it another meaning. */
  private static boolean accepts(OptionSpec option, String value) {
    try {
      option.converters()[0].convert(value);
      return true;
    } catch (Exception _) {
      return false;
    }
  }
}
