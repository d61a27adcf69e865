package dev.softvsp.cli.pipeline;

import dev.softvsp.cli.names.ColorNames;
import dev.softvsp.cli.output.OutputTarget;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that convert YCbCr output to another matrix or range. */
public final class OutputColorOptions {
  @Option(
      names = "--out-matrix",
      paramLabel = ColorOptions.MATRICES,
      converter = ColorOptions.Matrices.class,
      description = "Convert YCbCr output to a matrix (default: keep the input's).")
  @Nullable ColorSpace matrix;

  @Option(
      names = "--out-range",
      paramLabel = ColorOptions.RANGES,
      converter = ColorOptions.Ranges.class,
      description = "Convert YCbCr output to a range (default: keep the input's).")
  ColorOptions.@Nullable Range range;

  public boolean statesMatrix() {
    return matrix != null;
  }

  public boolean statesRange() {
    return range != null;
  }

  /** Returns an output's layout with the matrix and range that the flags ask for. */
  public FrameLayout apply(FrameLayout layout, OutputTarget target, Terminal terminal) {
    if (matrix == null && range == null) {
      return layout;
    }
    if (layout.format().family() != ColorFamily.YCBCR) {
      terminal.note(
          "--out-matrix and --out-range do nothing for "
              + layout.format()
              + "; --matrix and --range describe the input");
      return layout;
    }
    if (range == ColorOptions.Range.LIMITED && target.demandsFullRange()) {
      throw new UsageException(target.name() + " is full range; leave out --out-range limited");
    }
    return layout.withColorSpace(ColorOptions.overridden(layout.colorSpace(), matrix, range));
  }

  /** Neither Y4M nor a raw file records its matrix, so readers guess it from the size. */
  public void noteNewGuess(FrameLayout input, FrameLayout output, Terminal terminal) {
    String guess = guessFor(output);
    String kept = ColorNames.matrix(output.colorSpace());
    if (output.format().family() == ColorFamily.YCBCR
        && output.format() != PixelFormat.GREY
        && input.format() != PixelFormat.GREY
        && !guess.equals(guessFor(input))
        && !guess.equals(kept)) {
      terminal.note(
          String.format(
              Locale.ROOT,
              "the output keeps the input's %s matrix, but readers take %dx%d as %s;"
                  + " --out-matrix %s converts it",
              kept,
              output.width(),
              output.height(),
              guess,
              guess.replace(".", "").toLowerCase(Locale.ROOT)));
    }
  }

  private static String guessFor(FrameLayout layout) {
    return ColorNames.matrix(
        FrameLayout.of(layout.format(), layout.width(), layout.height()).colorSpace());
  }
}
