package dev.softvsp.cli.pipeline;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.RawBuilder;
import dev.softvsp.cli.input.InputFrames;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.StreamHeader;
import dev.softvsp.ops.Development;
import java.util.Optional;

/**
 * The start of a pipeline: frames as the flags describe them, with any EXIF orientation applied.
 *
 * @param isVideo whether the frames are the YCbCr side that the colour flags describe
 */
public record PipelineStart(FrameLayout layout, boolean isVideo, PipelineBuilder upright) {
  /** Starts a pipeline for frames like an input's latest, developing them if they are raw. */
  public static PipelineStart of(InputFrames input, StreamHeader header, PipelineOptions options) {
    if (input.isSensor()) {
      RawBuilder samples = input.sensor().samples();
      PipelineBuilder picture = samples.develop(input.sensor().development());
      PixelFormat format = samples.mosaic() == Mosaic.MONO ? PixelFormat.GREY : PixelFormat.RGB;
      return new PipelineStart(picture.outputLayout(format), false, upright(picture, header));
    }
    // A picture file's grey is on the RGB side: its meaning is fixed, and the flags leave it alone.
    boolean video =
        header.layout().format().family() == ColorFamily.YCBCR && !input.container().isImage();
    FrameLayout layout = video ? options.colored(header.layout()) : header.layout();
    return new PipelineStart(
        layout, video, upright(Pipeline.from(layout, options.convention()), header));
  }

  /** Rotates and mirrors a picture as its EXIF orientation asks. */
  public static PipelineBuilder upright(PipelineBuilder picture, StreamHeader header) {
    PipelineBuilder rotated = picture.rotate(header.rotation());
    return header.isMirrored() ? rotated.flipHorizontal() : rotated;
  }

  /** Returns how an input's latest frame is developed, if it is raw. */
  public static Optional<Development> development(InputFrames input) {
    return input.isSensor() ? Optional.of(input.sensor().development()) : Optional.empty();
  }

  /**
   * Returns whether an input's latest frame suits the header and any development that were planned
   * for.
   */
  public static boolean isUnchanged(
      InputFrames input, StreamHeader header, Optional<Development> development) {
    return areAlike(header, input.header())
        && (development.isEmpty() || development.equals(development(input)));
  }

  /** Returns whether frames under two headers can share a pipeline. */
  public static boolean areAlike(StreamHeader one, StreamHeader other) {
    return one.layout().equals(other.layout())
        && one.rotation() == other.rotation()
        && one.isMirrored() == other.isMirrored();
  }
}
