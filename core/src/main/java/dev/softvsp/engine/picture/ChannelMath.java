package dev.softvsp.engine.picture;

import dev.softvsp.engine.bytes.TableLookup;
import dev.softvsp.engine.color.Multiply;
import dev.softvsp.engine.color.Unpremultiply;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.text.Layouts;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Arithmetic on a picture's channel values, with no colour conversion, and its argument checks. */
public final class ChannelMath {
  private ChannelMath() {}

  /** One channel of a colour, by its index in {@link Picture#channels()}. */
  public static int of(int color, int channel) {
    return (color >>> (channel == Picture.ALPHA ? 24 : 16 - 8 * channel)) & 0xFF;
  }

  public static int requireByte(String name, int value) {
    if (value < 0 || value > 255) {
      throw new IllegalArgumentException("the " + name + " is " + value + "; it must be 0 to 255");
    }
    return value;
  }

  /**
   * The samples of a grey picture, such as a mask. Throws unless it is the size of {@code other}.
   */
  public static Line plane(String role, Picture grey, Picture other) {
    if (grey.family() != ColorFamily.YCBCR
        || grey.width() != other.width()
        || grey.height() != other.height()) {
      throw new IllegalArgumentException(
          "the "
              + role
              + " is "
              + Layouts.brief(grey.layout())
              + "; it must be "
              + other.layout().withFormat(PixelFormat.GREY));
    }
    return grey.luma();
  }

  public static Picture mapAlpha(Picture picture, IntUnaryOperator function) {
    return picture.withAlpha(
        TableLookup.map(picture.alpha(), a -> Math.clamp(function.applyAsInt(a), 0, 255)));
  }

  public static Picture multiply(Picture picture, int colorRatio, boolean byAlpha, int alphaRatio) {
    int colorWeight = Multiply.weightOf(requireByte("colour ratio", colorRatio));
    int alphaWeight = Multiply.weightOf(requireByte("alpha ratio", alphaRatio));
    Picture multiplied =
        byAlpha
            ? withAlpha(picture, new Multiply(picture.width(), colorWeight))
            : picture.mapColors(line -> TableLookup.map(line, value -> value * colorWeight / 256));
    return mapAlpha(multiplied, alpha -> alpha * alphaWeight / 256);
  }

  public static Picture divideByAlpha(Picture picture) {
    Picture divided = withAlpha(picture, new Unpremultiply(picture.width()));
    return divided.withLayout(divided.layout().withPremultiplied(false));
  }

  /** Runs a kernel on each colour channel, with alpha as its second input. */
  static Picture withAlpha(Picture picture, Kernel kernel) {
    return picture.mapColors(
        line -> Line.computed(kernel, line.width(), List.of(line, picture.alpha())));
  }
}
