package dev.softvsp.cli.convert;

import dev.softvsp.cli.flags.PlainFlags;
import dev.softvsp.cli.input.FileNames;
import dev.softvsp.cli.terminal.Terminal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/** Reads a {@code convert} command line of two names and {@link PlainFlags}. */
public final class PlainLine {
  private PlainLine() {}

  /** Returns the command, or null if the arguments need picocli. */
  public static @Nullable ConvertCommand parse(List<String> args, Terminal terminal) {
    ConvertCommand command = new ConvertCommand(terminal);
    List<String> names = new ArrayList<>();
    Iterator<String> words = args.iterator();
    try {
      while (words.hasNext()) {
        String word = words.next();
        if (!word.startsWith("-") || word.equals(FileNames.PIPE)) {
          names.add(word);
        } else if (!take(command, word, () -> value(words))) {
          return null;
        }
      }
    } catch (TypeConversionException _) {
      return null;
    }
    if (names.size() != 2) {
      return null;
    }
    command.in = names.get(0);
    command.out = names.get(1);
    return command;
  }

  private static String value(Iterator<String> words) {
    String word = words.hasNext() ? words.next() : "-";
    if (word.startsWith("-")) {
      throw new TypeConversionException("no value");
    }
    return word;
  }

  private static boolean take(ConvertCommand command, String flag, Supplier<String> value) {

    for (PlainFlags flags :
        List.of(
            command.inputOptions,
            command.geometry,
            command.turns,
            command.output,
            command.pipeline)) {
      if (flags.take(flag, value)) {
        return true;
      }
    }
    return false;
  }
}
