package dev.softvsp.cli.convert;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.ops.Convention;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flag that says what lies behind the picture. */
final class BackgroundOptions {
  private static final int NONE = 0;
  private static final int BLACK = 0xFF000000;
  private static final int GREY = 0xFF808080;
  private static final int WHITE = 0xFFFFFFFF;

  @Option(
      names = "--background",
      paramLabel = "COLOUR",
      converter = Colors.class,
      description = {
        "white, black, grey, RRGGBB or none: behind transparency that OUT cannot hold (default:"
            + " white), and in the bars of --fit pad (default: black)."
      })
  @Nullable Integer color;

  /** Returns the colour of padding, as 0xAARRGGBB. */
  int padding() {
    return Objects.requireNonNullElse(color, BLACK);
  }

  /**
   * Prepares a picture with alpha for an output that has none.
   *
   * @param dropsByDefault whether alpha is only dropped, unless the flag is given
   */
  PipelineBuilder flatten(
      PipelineBuilder picture, boolean dropsByDefault, String output, Terminal terminal) {
    int behind = Objects.requireNonNullElse(color, dropsByDefault ? NONE : WHITE);
    if (color == null) {
      String fate =
          dropsByDefault ? "the input's is dropped" : "any transparency is laid over white";
      terminal.note(output + " has no alpha, so " + fate + " (see --background)");
    }
    if (behind == NONE) {
      return picture;
    }
    PipelineBuilder solid =
        Pipeline.solid(
            ColorFamily.RGB, picture.width(), picture.height(), behind, Convention.DEFAULT);
    // The picture is the bottom layer too, so that the result keeps its scan and colour space.
    return picture.alpha(255).overlay(solid, 0, 0).overlay(picture, 0, 0);
  }

  static final class Colors implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "none" -> NONE;
        case "black" -> BLACK;
        case "grey", "gray" -> GREY;
        case "white" -> WHITE;
        default -> {
          if (!text.matches("#?\\p{XDigit}{6}")) {
            throw new TypeConversionException(
                "expected white, black, grey, none or RRGGBB, such as 727272, but got " + text);
          }
          yield BLACK | Integer.parseInt(text.replace("#", ""), 16);
        }
      };
    }
  }
}
