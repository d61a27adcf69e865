package dev.softvsp.cli.convert;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.cli.flags.Choice;
import dev.softvsp.io.Ratio;
import dev.softvsp.ops.Rotation;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that rotate and mirror. */
final class TurnOptions {
  private static final String TURNS = "0|90|180|270";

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

  boolean turnsOrMirrors() {
    return rotation != Rotation.NONE || flipHorizontal || flipVertical;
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
