package dev.softvsp.cli.pipeline;

import dev.softvsp.cli.flags.Choice;
import dev.softvsp.cli.names.ColorNames;
import dev.softvsp.cli.output.OutputTarget;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.io.names.Alias;
import dev.softvsp.ops.Convention;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe the YCbCr side of a conversion. */
public final class ColorOptions {
  static final String MATRICES = "bt601|bt709|bt2020";
  static final String RANGES = "limited|full";

  @Option(
      names = "--matrix",
      paramLabel = MATRICES,
      converter = Matrices.class,
      description = "Matrix of YCbCr input, or else of the output (default: bt709 above 1024x576).")
  @Nullable ColorSpace matrix;

  @Option(
      names = "--range",
      paramLabel = RANGES,
      converter = Ranges.class,
      description =
          "Range of YCbCr input, or else of the output (default: what the file says, or limited).")
  @Nullable Range range;

  enum Range {
    LIMITED,
    FULL
  }

  /** Returns a layout with whatever the flags say in place of what it assumed. */
  FrameLayout apply(FrameLayout layout, Convention convention) {
    boolean hardware = convention == Convention.HARDWARE;
    if (hardware && matrix == ColorSpace.BT709_LIMITED && range == Range.FULL) {
      return layout.withColorSpace(ColorSpace.BT709_STUDIO_RGB);
    }
    ColorSpace usual = hardware ? ColorSpace.BT601_LIMITED : layout.colorSpace();
    return layout.withColorSpace(
        overridden(usual.withFullRange(layout.colorSpace().isFullRange()), matrix, range));
  }

  /** Returns a colour space with the matrix and the range replaced, where flags give them. */
  static ColorSpace overridden(
      ColorSpace space, @Nullable ColorSpace matrix, @Nullable Range range) {
    return Objects.requireNonNullElse(matrix, space)
        .withFullRange(range == null ? space.isFullRange() : range == Range.FULL);
  }

  /** Notes that the name of the output's format wins over {@code --matrix}, if they disagree. */
  public void noteIfOverruled(ColorSpace asked, OutputTarget target, Terminal terminal) {
    Alias name = target.format();
    if (matrix != null && name != null) {
      String named = ColorNames.matrix(name.colorSpace(asked));
      if (!named.equals(ColorNames.matrix(asked))) {
        terminal.note(name.qualified() + " is " + named + ", whatever --matrix says");
      }
    }
  }

  /** Notes each of the matrix and range that shapes the result but that no one stated. */
  public void noteAssumptions(
      String subject, ColorSpace space, boolean usesMatrix, boolean usesRange, Terminal terminal) {
    List<String> assumed = new ArrayList<>();
    List<String> flags = new ArrayList<>();
    if (usesMatrix && matrix == null) {
      assumed.add(ColorNames.matrix(space));
      flags.add("--matrix");
    }
    if (usesRange && range == null) {
      assumed.add(space.isFullRange() ? "full range" : "limited range");
      flags.add("--range");
    }
    if (!assumed.isEmpty()) {
      terminal.note(
          subject + " " + String.join(", ", assumed) + " (see " + String.join(", ", flags) + ")");
    }
  }

  static final class Matrices extends Choice<ColorSpace> {
    Matrices() {
      super(
          MATRICES,
          List.of(ColorSpace.BT601_LIMITED, ColorSpace.BT709_LIMITED, ColorSpace.BT2020_LIMITED));
    }
  }

  static final class Ranges extends Choice<Range> {
    Ranges() {
      super(RANGES, List.of(Range.LIMITED, Range.FULL));
    }
  }
}
