package dev.softvsp.cli.convert;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.cli.terminal.Area;
import dev.softvsp.cli.terminal.Choice;
import dev.softvsp.cli.terminal.Size;
import dev.softvsp.io.Ratio;
import dev.softvsp.ops.Rotation;
import dev.softvsp.ops.ScaleFilter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that crop, scale and turn. */
final class GeometryOptions {
  private static final String FILTERS = "nearest|bilinear|multitap";
  private static final String TURNS = "0|90|180|270";

  @Option(
      names = "--crop",
      paramLabel = "WxH+X+Y",
      converter = Area.Parser.class,
      description = "Keep a rectangle.")
  @Nullable Area crop;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      converter = Size.Partial.class,
      description = "Scale. 1280x or x720 keeps the shape.")
  @Nullable Size size;

  @Option(
      names = "--filter",
      paramLabel = FILTERS,
      converter = Filters.class,
      description = "How to scale (default: multitap).")
  ScaleFilter filter = ScaleFilter.MULTI_TAP;

  @Option(
      names = "--rotate",
      paramLabel = "90|180|270",
      converter = Turns.class,
      description = "Turn clockwise.")
  Rotation rotation = Rotation.NONE;

  @Option(names = "--hflip", description = "Mirror left to right.")
  boolean flipHorizontal;

  @Option(names = "--vflip", description = "Mirror top to bottom.")
  boolean flipVertical;

  PipelineBuilder crop(PipelineBuilder picture) {
    return crop == null ? picture : picture.crop(crop.x(), crop.y(), crop.width(), crop.height());
  }

  PipelineBuilder scale(PipelineBuilder picture) {
    if (size == null) {
      return picture;
    }
    Size whole = size.completedFor(picture.width(), picture.height());
    return picture.scale(whole.width(), whole.height(), filter);
  }

  PipelineBuilder turn(PipelineBuilder picture) {
    PipelineBuilder turned = picture.rotate(rotation);
    turned = flipHorizontal ? turned.flipHorizontal() : turned;
    return flipVertical ? turned.flipVertical() : turned;
  }

  /** Returns a pixel's shape after the turn. */
  Ratio turn(Ratio aspect) {
    return rotation == Rotation.CLOCKWISE_90 || rotation == Rotation.CLOCKWISE_270
        ? new Ratio(aspect.denominator(), aspect.numerator())
        : aspect;
  }

  static final class Filters extends Choice<ScaleFilter> {
    Filters() {
      super(FILTERS, List.of(ScaleFilter.NEAREST, ScaleFilter.BILINEAR, ScaleFilter.MULTI_TAP));
    }
  }

  static final class Turns extends Choice<Rotation> {
    Turns() {
      super(
          TURNS,
          List.of(
              Rotation.NONE,
              Rotation.CLOCKWISE_90,
              Rotation.CLOCKWISE_180,
              Rotation.CLOCKWISE_270));
    }
  }
}
