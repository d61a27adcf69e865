package dev.softvsp.cli.flags;

import dev.softvsp.frame.FrameLayout;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A flag's {@code WxH+X+Y}. */
public record RectangleArgument(int x, int y, int width, int height) {
  @Override
  public String toString() {
    return width + "x" + height + "+" + x + "+" + y;
  }

  /** Parses an area. Without {@code +X+Y} it is in the top left corner. */
  public static final class Parser implements ITypeConverter<RectangleArgument> {
    @Override
    public RectangleArgument convert(String text) {
      String[] parts = text.split("\\+", -1);
      if (parts.length != 1 && parts.length != 3) {
        throw new TypeConversionException(
            "expected WxH+X+Y, such as 640x480+16+8, but got " + text);
      }
      SizeArgument size = new SizeArgument.Whole().convert(parts[0]);
      return new RectangleArgument(offset(parts, 1), offset(parts, 2), size.width(), size.height());
    }

    private static int offset(String[] parts, int index) {
      return index < parts.length
          ? (int) WholeNumbers.parse(parts[index], 0, FrameLayout.MAX_DIMENSION)
          : 0;
    }
  }
}
