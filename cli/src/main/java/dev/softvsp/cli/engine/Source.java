package dev.softvsp.cli.engine;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.io.Container;
import dev.softvsp.io.StreamHeader;
import dev.softvsp.ops.Convention;

/**
 * The start of a pipeline: frames as the flags describe them, turned upright.
 *
 * @param isVideo whether the frames are the YCbCr side that the colour flags describe
 */
public record Source(FrameLayout layout, boolean isVideo, PipelineBuilder upright) {
  /** Starts a pipeline for the frames of a file that come under a header. */
  public static Source of(
      Container container, StreamHeader header, ColorOptions color, Convention convention) {
    // A picture file's grey is on the RGB side: its meaning is fixed, and the flags leave it alone.
    boolean video = header.layout().format().family() == ColorFamily.YCBCR && !container.isImage();
    FrameLayout layout = video ? color.apply(header.layout(), convention) : header.layout();
    return new Source(layout, video, upright(Pipeline.from(layout, convention), header));
  }

  /** Turns a picture as its file says that it is shown. */
  public static PipelineBuilder upright(PipelineBuilder picture, StreamHeader header) {
    PipelineBuilder turned = picture.rotate(header.rotation());
    return header.isMirrored() ? turned.flipHorizontal() : turned;
  }

  /** Returns whether frames under two headers can share a pipeline. */
  public static boolean areAlike(StreamHeader one, StreamHeader other) {
    return one.layout().equals(other.layout())
        && one.rotation() == other.rotation()
        && one.isMirrored() == other.isMirrored();
  }
}
