package dev.softvsp.cli.histogram;

import dev.softvsp.cli.input.FileNames;
import dev.softvsp.cli.input.InputFrames;
import dev.softvsp.cli.input.InputOptions;
import dev.softvsp.cli.names.InputFormat;
import dev.softvsp.cli.output.OutputName;
import dev.softvsp.cli.pipeline.PipelineOptions;
import dev.softvsp.cli.terminal.Progress;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.io.file.ByteInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Computes each frame's histograms, or opens saved ones, and writes or shows them. */
@Command(
    description = {
      "Computes each frame's levels (HGO) and hues (HGT), or shows saved buffers.",
      "With no output flag it draws all frames, summed, in the terminal."
    },
    customSynopsis = "softvsp histogram IN [FLAGS]",
    sortOptions = false,
    usageHelpWidth = 100,
    footer = {
      "",
      "Examples:",
      "  softvsp histogram photo.png --plot photo-histogram.png",
      "  softvsp histogram clip.y4m --bins 256 --skip 2,2 --hgo luma.bin",
      "  softvsp histogram board.bin --in-format VSPT --json"
    })
public final class HistogramCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "IN",
      description = "Any input of convert, or saved buffers with --in-format VSPH or VSPT.")
  String in;

  @Mixin InputOptions inputOptions = new InputOptions();
  @Mixin ProbeOptions probes = new ProbeOptions();
  @Mixin SinkOptions output = new SinkOptions();
  @Mixin PipelineOptions pipeline = new PipelineOptions();

  private final Terminal terminal;

  /** Makes the command; picocli then fills in its flags. */
  public HistogramCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    pipeline.begin(terminal);
    HistogramUnits units = output.units(terminal);
    List<Path> read = new ArrayList<>(FileNames.filesRead(in, terminal));
    read.addAll(inputOptions.sideFiles());
    for (OutputName destination : output.destinations(terminal)) {
      destination.requireNoOverwrite(read);
    }
    Optional<InputFormat.Histograms> saved = inputOptions.savedHistograms();
    if (saved.isPresent()) {
      List<BufferShape> shapes = shapes(saved.get(), units);
      try (ByteInput bytes = SavedBuffers.open(in, terminal)) {
        deliver(
            SavedBuffers.in(bytes, FileNames.describe(in), shapes, inputOptions, probes, terminal));
      }
    } else {
      try (InputFrames input = inputOptions.open(in, terminal)) {
        deliver(new MeasuredFrames(new MeterPlanner(input, probes, pipeline, units, terminal)));
      }
    }
    return 0;
  }

  /** Returns what saved buffers may hold, having checked that the flags suit them. */
  private List<BufferShape> shapes(InputFormat.Histograms format, HistogramUnits units) {
    boolean hgo = format == InputFormat.Histograms.VSPH;
    if (hgo ? output.hgt != null || !units.hasHgo() : output.hgo != null || !units.hasHgt()) {
      throw new UsageException(
          format
              + " buffers hold no "
              + (hgo ? "HGT" : "HGO")
              + "; it takes frames to compute one");
    }
    if (probes.window != null || probes.steps != null) {
      throw new UsageException(
          "--window and --skip need frames; saved buffers are already counted");
    }
    return hgo
        ? probes.possibleModes().stream().map(mode -> new BufferShape(output.layout, mode)).toList()
        : List.of(new BufferShape(output.layout, null));
  }

  private void deliver(HistogramSource source) throws IOException {
    try (SinkGroup sinks = new SinkGroup()) {
      output.open(sinks, source.labels(), inputOptions.start(), terminal);
      boolean printing = output.json && terminal.outIsScreen();
      try (Progress progress =
          new Progress(terminal, printing ? OptionalLong.of(1) : source.expected())) {
        for (FrameHistograms histograms = source.next();
            histograms != null;
            histograms = source.next()) {
          sinks.accept(histograms);
          progress.step();
        }
      }
      OutputName.requireNotInterrupted(in, output.destinations(terminal), terminal);
      sinks.finish();
    }
  }
}
