package dev.softvsp.cli;

import dev.softvsp.cli.flags.Suggestions;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;

/** Builds the error message for an argument that no command takes. */
final class UnknownArguments {
  private static final Set<String> FILE_FLAGS =
      Set.of("-i", "-o", "--in", "--out", "--input", "--output");

  private UnknownArguments() {}

  static String command(String word, List<String> commands) {
    String advice = Suggestions.forWord(word, commands);
    return "unknown command "
        + word
        + (advice.isEmpty() ? Suggestions.forFlag(word, List.of("--help", "--version")) : advice);
  }

  /** Returns the message for the first unknown flag, if any: its value is unmatched too. */
  static String among(List<String> words, CommandSpec command) {
    for (String word : words) {
      if (word.startsWith("-") && word.length() > 1) {
        return flag(word.replaceFirst("(?s)=.*", ""), command);
      }
    }
    return "unexpected argument " + words.getFirst();
  }

  private static String flag(String flag, CommandSpec command) {
    if (command.optionsMap().containsKey(flag)) {
      return flag + " is taken as a name; flags go before --";
    }
    String advice = Suggestions.forFlag(flag, command.optionsMap().keySet());
    if (FILE_FLAGS.contains(flag)) {
      advice = "; name the files without a flag";
    } else if (flag.contains(".")) {
      advice = "; if it is a file, write ./" + flag;
    }
    return "unknown flag " + flag + advice;
  }
}
