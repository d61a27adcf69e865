package dev.softvsp.cli.flags;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parses one of a few words, in any letter case. */
public abstract class Choice<T> implements ITypeConverter<T> {
  private final List<String> words;
  private final List<T> values;

  /** Takes the words as help shows them, such as {@code "a|b"}, and a value for each. */
  protected Choice(String words, List<T> values) {
    this.words = List.of(words.split("\\|"));
    this.values = values;
  }

  @Override
  public T convert(String text) {
    int index = words.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new TypeConversionException(
          "expected "
              + String.join(", ", words)
              + ", but got "
              + text
              + Suggestions.forWord(text, words));
    }
    return values.get(index);
  }
}
