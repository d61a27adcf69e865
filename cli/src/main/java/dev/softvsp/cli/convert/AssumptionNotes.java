package dev.softvsp.cli.convert;

import dev.softvsp.cli.input.InputFrames;
import dev.softvsp.cli.output.OutputTarget;
import dev.softvsp.cli.pipeline.OutputColorOptions;
import dev.softvsp.cli.pipeline.PipelineOptions;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;

/** Tells the user what a conversion assumed: the colour space, and a raw output's format. */
record AssumptionNotes(
    InputFrames input,
    Effects effects,
    OutputColorOptions outputColor,
    PipelineOptions options,
    OutputTarget target,
    Terminal terminal) {
  /** Notes a matrix or range that affects the result, and that no flag, name or file stated. */
  void noteColorSpace(boolean video, FrameLayout source, FrameLayout result) {
    boolean colored = source.format() != PixelFormat.GREY || effects.involveRgb();
    boolean matrixStated = target.statesMatrix() || outputColor.statesMatrix();
    boolean rangeStated = target.statesRange() || outputColor.statesRange();
    if (video) {
      boolean meetsRgb = !isYcbcr(result) || effects.involveRgb();
      boolean usesRange = meetsRgb || rangeStated;
      options
          .color()
          .noteAssumptions(
              "taking the input as",
              source.colorSpace(),
              colored && (meetsRgb || matrixStated),
              usesRange && !input.statesRange(),
              terminal);
      if (!matrixStated) {
        outputColor.noteNewGuess(source, result, terminal);
      }
    } else if (isYcbcr(result)) {
      boolean unchangedGrey = !colored && result.colorSpace().isFullRange();
      boolean usesRange = !rangeStated && !unchangedGrey;
      boolean usesMatrix = colored && !matrixStated;
      options
          .color()
          .noteAssumptions("writing", result.colorSpace(), usesMatrix, usesRange, terminal);
    }
  }

  /** A raw file does not record what it holds, and its name may suggest something else. */
  void noteRawFormat(FrameLayout result) {
    boolean chosenForUser = target.format() == null && input.container() != Container.RAW;
    if (chosenForUser
        && target.container() == Container.RAW
        && target.destination().isReplacedAtomically()) {
      terminal.note(target.name() + " gets raw frames of " + result + " (see --format)");
    }
  }

  private static boolean isYcbcr(FrameLayout layout) {
    return layout.format().family() == ColorFamily.YCBCR;
  }
}
