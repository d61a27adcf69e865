package dev.softvsp.cli.histogram;

import dev.softvsp.Measurements;
import dev.softvsp.Meter;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.cli.flags.RectangleArgument;
import dev.softvsp.cli.input.InputFrames;
import dev.softvsp.cli.pipeline.PipelineOptions;
import dev.softvsp.cli.pipeline.PipelineStart;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.histogram.ChannelProbe;
import dev.softvsp.histogram.HueAreas;
import dev.softvsp.histogram.HueProbe;
import dev.softvsp.io.StreamHeader;
import dev.softvsp.ops.Development;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the meter that computes the histograms of an input's frames. */
record MeterPlanner(
    InputFrames input,
    ProbeOptions probes,
    PipelineOptions pipeline,
    HistogramUnits units,
    Terminal terminal) {

  /** A meter for the frames under a header, with its HGO probe, its HGT probe or both. */
  record MeterPlan(
      StreamHeader header,
      Optional<Development> development,
      Meter meter,
      @Nullable ChannelProbe hgo,
      @Nullable HueProbe hgt) {
    FrameHistograms read(Frame frame) {
      Measurements results = meter.run(frame);
      return new FrameHistograms(
          hgo == null ? null : results.get(hgo), hgt == null ? null : results.get(hgt));
    }
  }

  /** Returns the family in which the HGO counts the latest frame. */
  ColorFamily countedFamily() {
    return switch (probes.mode()) {
      case CHANNELS_64 -> storedFormat().family();
      case LUMA_256 -> ColorFamily.YCBCR;
      case MAX_RGB_64, MAX_RGB_256 -> ColorFamily.RGB;
    };
  }

  private PixelFormat storedFormat() {
    return input.isSensor()
        ? source().layout().format()
        : InputFrames.storedFormat(input.container(), input.header().layout());
  }

  private PipelineStart source() {
    return PipelineStart.of(input, input.header(), pipeline);
  }

  private HueAreas hueAreas() {
    return Objects.requireNonNullElse(probes.hueAreas, HueAreas.EVEN);
  }

  /** Describes the latest frame. */
  HistogramLabels labels() {
    PipelineBuilder picture = source().upright();
    List<String> details = new ArrayList<>();
    details.add(picture.width() + "x" + picture.height() + " " + storedFormat());
    if (input.isSensor()) {
      details.add("developed from " + input.header().layout().format());
    }
    details.addAll(probes.details());
    boolean grey = storedFormat() == PixelFormat.GREY;
    List<ChannelLabel> channels =
        units.hasHgo() ? ChannelLabel.of(probes.mode(), countedFamily(), grey) : List.of();
    return new HistogramLabels(input.name(), details, channels, units.hasHgt(), hueAreas());
  }

  /** Plans for the latest frame, with the HGO counting in a family. */
  MeterPlan plan(ColorFamily family) throws IOException {
    PipelineStart source = source();
    PipelineBuilder picture = source.upright();
    checkWindow(picture.width(), picture.height());
    HueProbe hgt = units.hasHgt() ? new HueProbe(hueAreas(), probes.sampling()) : null;
    ChannelProbe hgo =
        units.hasHgo()
            ? new ChannelProbe(probes.mode(), probes.sampling(), probes.offsetBinary)
            : null;
    if (hgt != null) {
      noteConversionToRgb(source);
      picture = picture.measure(hgt);
    }
    if (hgo != null) {
      picture = converted(picture, source, family).measure(hgo);
    }
    Meter meter = picture.toMeter().withThreads(pipeline.threadsFor(input));
    pipeline.explain(meter::explain, terminal);
    return new MeterPlan(input.header(), PipelineStart.development(input), meter, hgo, hgt);
  }

  private PipelineBuilder converted(
      PipelineBuilder picture, PipelineStart source, ColorFamily family) {
    if (picture.family() == family) {
      return picture;
    }
    if (family != ColorFamily.YCBCR) {
      noteConversionToRgb(source);
      return picture.convert(family);
    }
    FrameLayout usual = FrameLayout.of(PixelFormat.I444, picture.width(), picture.height());
    ColorSpace space = pipeline.colored(usual).colorSpace();
    pipeline.color().noteAssumptions("counting the luma of", space, true, true, terminal);
    return picture.convert(ColorFamily.RGB).assume(space).convert(family);
  }

  private void noteConversionToRgb(PipelineStart source) {
    if (source.isVideo()) {
      pipeline
          .color()
          .noteAssumptions(
              "converting the input to RGB as",
              source.layout().colorSpace(),
              source.layout().format() != PixelFormat.GREY,
              !input.statesRange(),
              terminal);
    }
  }

  private void checkWindow(int width, int height) throws IOException {
    RectangleArgument window = probes.window;
    if (window == null) {
      return;
    }
    String start = input.name() + ": the window " + window;
    String picture = " the " + width + "x" + height + " picture";
    if (window.x() >= width || window.y() >= height) {
      throw new IOException(start + " lies outside" + picture);
    }
    if (window.x() + window.width() > width || window.y() + window.height() > height) {
      terminal.note(start + " is clipped to" + picture);
    }
  }
}
