package dev.softvsp.cli.convert;

import dev.softvsp.Deinterlacer;
import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.cli.flags.Choice;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Scan;
import dev.softvsp.io.Ratio;
import dev.softvsp.io.StreamHeader;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.DeinterlaceMode;
import dev.softvsp.ops.OutputRate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for interlaced input. */
final class FieldOptions {
  private static final String MODES = "adaptive|2d|weave|telecine";
  private static final String ORDERS = "top|bottom|progressive";
  private static final String RATES = "field|frame";

  /** The frame rate assumed for a stream that states none. */
  private static final Ratio USUAL_RATE = new Ratio(25, 1);

  @Option(
      names = "--deinterlace",
      paramLabel = MODES,
      converter = Modes.class,
      description = "Make frames progressive; telecine undoes 3:2 pull-down.")
  @Nullable DeinterlaceMode mode;

  @Option(
      names = "--field-order",
      paramLabel = ORDERS,
      converter = Orders.class,
      description = "Which field is earlier, whatever the file says.")
  @Nullable Scan order;

  @Option(
      names = "--rate",
      paramLabel = RATES,
      converter = Rates.class,
      description = "De-interlace to a frame for each field (default) or each frame.")
  @Nullable OutputRate rate;

  void requireConsistent() {
    if (rate != null && (mode == null || mode == DeinterlaceMode.TELECINE)) {
      throw new UsageException(
          mode == null
              ? "--rate needs --deinterlace; --fps sets the rate that a file states"
              : "telecine has its own rate; leave out --rate");
    }
  }

  /** Refuses the flags for a sensor's frames. */
  void requireNone(String name) {
    if (mode != null || order != null) {
      throw new UsageException(
          name + ": a sensor's frames have no fields; leave out --deinterlace and --field-order");
    }
  }

  /** Returns how many input frames are in memory at once. */
  int framesHeld() {
    return mode == null ? 1 : mode == DeinterlaceMode.TELECINE ? 12 : 3;
  }

  /** Returns a header with the field order that the flag states. */
  StreamHeader relabel(StreamHeader header) {
    return order == null
        ? header
        : header.withLayout(header.layout().withScan(order)).withMixedScan(false);
  }

  /** Returns a processor that de-interlaces, if that was asked for, and then runs {@code rest}. */
  Processor plan(
      StreamHeader header,
      FrameLayout layout,
      Convention convention,
      Function<PipelineBuilder, Pipeline> rest,
      Terminal terminal) {
    if (mode == null) {
      return new Processor.Plain(rest.apply(Pipeline.from(layout, convention)));
    }
    DeinterlaceMode chosen = mode;
    FrameLayout interlaced = layout;
    if (layout.scan() == Scan.PROGRESSIVE) {
      interlaced = layout.withScan(Scan.TOP_FIELD_FIRST);
      if (order == null && !header.hasMixedScan()) {
        terminal.note(
            "the input is not marked as interlaced; taking the top field as first (see"
                + " --field-order)");
      } else if (mode != DeinterlaceMode.TELECINE) {
        // Frames known to be progressive stay as they are, but must keep the stream's rate.
        chosen = DeinterlaceMode.WEAVE;
      }
    }
    OutputRate outputs = Objects.requireNonNullElse(rate, OutputRate.FIELD);
    return new Processor.Deinterlacing(
        Deinterlacer.of(interlaced, chosen, outputs, convention, rest));
  }

  /** Returns an output header with the rate and scan that de-interlacing leaves. */
  StreamHeader timed(StreamHeader header) {
    if (mode == null) {
      return header;
    }
    Ratio change =
        mode == DeinterlaceMode.TELECINE
            ? new Ratio(4, 5)
            : new Ratio(rate == OutputRate.FRAME ? 1 : 2, 1);
    return header
        .withMixedScan(false)
        .withFrameRate(header.frameRate().orElse(USUAL_RATE).times(change));
  }

  static final class Modes extends Choice<DeinterlaceMode> {
    Modes() {
      super(
          MODES,
          List.of(
              DeinterlaceMode.ADAPTIVE,
              DeinterlaceMode.SPATIAL,
              DeinterlaceMode.WEAVE,
              DeinterlaceMode.TELECINE));
    }
  }

  static final class Orders extends Choice<Scan> {
    Orders() {
      super(ORDERS, List.of(Scan.TOP_FIELD_FIRST, Scan.BOTTOM_FIELD_FIRST, Scan.PROGRESSIVE));
    }
  }

  static final class Rates extends Choice<OutputRate> {
    Rates() {
      super(RATES, List.of(OutputRate.FIELD, OutputRate.FRAME));
    }
  }
}
