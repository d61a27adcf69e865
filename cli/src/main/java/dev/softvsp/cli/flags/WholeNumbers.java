package dev.softvsp.cli.flags;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parses flags' whole numbers, with messages that give the range. */
public final class WholeNumbers {
  private WholeNumbers() {}

  /** Returns a decimal number within bounds. */
  public static long parse(String text, long least, long most) {
    String range = most < Integer.MAX_VALUE ? least + " to " + most : least + " or more";
    String expected = "expected a whole number, " + range + ", but got " + text;
    long value;
    try {
      value = Long.parseLong(text);
    } catch (NumberFormatException _) {
      throw new TypeConversionException(expected);
    }
    if (value < least || value > most) {
      throw new TypeConversionException(expected);
    }
    return value;
  }

  /** Parses 1 or more. */
  public static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) parse(text, 1, Integer.MAX_VALUE);
    }
  }

  /** Parses 0 or more. */
  public static final class Natural implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) parse(text, 0, Integer.MAX_VALUE);
    }
  }
}
