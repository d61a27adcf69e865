package dev.softvsp.cli.convert;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.cli.flags.Choice;
import dev.softvsp.io.Ratio;
import dev.softvsp.ops.Rotation;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that rotate and mirror. */
final class RotationOptions {
  private static final String ANGLES = "0|90|180|270";

  @Option(
      names = "--rotate",
      paramLabel = "90|180|270",
      converter = Angles.class,
      description = "Rotate clockwise.")
  Rotation rotation = Rotation.NONE;

  @Option(names = "--hflip", description = "Mirror left to right.")
  boolean flipHorizontal;

  @Option(names = "--vflip", description = "Mirror top to bottom.")
  boolean flipVertical;

  boolean rotatesOrMirrors() {
    return rotation != Rotation.NONE || flipHorizontal || flipVertical;
  }

  PipelineBuilder rotate(PipelineBuilder picture) {
    PipelineBuilder rotated = picture.rotate(rotation);
    rotated = flipHorizontal ? rotated.flipHorizontal() : rotated;
    return flipVertical ? rotated.flipVertical() : rotated;
  }

  /** Returns the pixel aspect ratio after the rotation. */
  Ratio rotate(Ratio aspect) {
    return rotation == Rotation.CLOCKWISE_90 || rotation == Rotation.CLOCKWISE_270
        ? new Ratio(aspect.denominator(), aspect.numerator())
        : aspect;
  }

  static final class Angles extends Choice<Rotation> {
    Angles() {
      super(
          ANGLES,
          List.of(
              Rotation.NONE,
              Rotation.CLOCKWISE_90,
              Rotation.CLOCKWISE_180,
              Rotation.CLOCKWISE_270));
    }
  }
}
