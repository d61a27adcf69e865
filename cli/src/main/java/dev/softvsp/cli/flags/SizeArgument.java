package dev.softvsp.cli.flags;

import dev.softvsp.frame.FrameLayout;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A flag's {@code WxH}. */
public record SizeArgument(int width, int height) {
  private static final int UNSTATED = 0;

  /** Returns this size with a side that was left out chosen to keep a picture's aspect ratio. */
  public SizeArgument completedFor(int pictureWidth, int pictureHeight) {
    return new SizeArgument(
        width == UNSTATED ? proportional(height, pictureWidth, pictureHeight) : width,
        height == UNSTATED ? proportional(width, pictureHeight, pictureWidth) : height);
  }

  private static int proportional(int side, int numerator, int denominator) {
    return Math.clamp(Math.round((double) side * numerator / denominator), 1, Integer.MAX_VALUE);
  }

  private static SizeArgument parse(String text, boolean partial) {
    String[] sides = text.toLowerCase(Locale.ROOT).split("x", -1);
    boolean whole = sides.length == 2 && !sides[0].isEmpty() && !sides[1].isEmpty();
    if (!whole && !(partial && sides.length == 2 && text.length() > 1)) {
      throw new TypeConversionException("expected WxH, such as 1280x720, but got " + text);
    }
    return new SizeArgument(side(sides[0]), side(sides[1]));
  }

  private static int side(String text) {
    return text.isEmpty() ? UNSTATED : (int) WholeNumbers.parse(text, 1, FrameLayout.MAX_DIMENSION);
  }

  /** Parses a size with both sides. */
  public static final class Whole implements ITypeConverter<SizeArgument> {
    @Override
    public SizeArgument convert(String text) {
      return parse(text, false);
    }
  }

  /** Parses a size that may lack one side, as {@code 1280x} does. */
  public static final class Partial implements ITypeConverter<SizeArgument> {
    @Override
    public SizeArgument convert(String text) {
      return parse(text, true);
    }
  }
}
