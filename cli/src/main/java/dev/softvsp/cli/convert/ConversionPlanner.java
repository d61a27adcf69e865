package dev.softvsp.cli.convert;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.cli.input.InputFrames;
import dev.softvsp.cli.output.OutputTarget;
import dev.softvsp.cli.pipeline.OutputColorOptions;
import dev.softvsp.cli.pipeline.PipelineOptions;
import dev.softvsp.cli.pipeline.PipelineStart;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;
import dev.softvsp.io.Ratio;
import dev.softvsp.io.StreamHeader;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.Development;
import java.util.Optional;

/** Turns the flags into a pipeline. The order of the operations is fixed here. */
record ConversionPlanner(
    InputFrames input,
    FieldOptions fields,
    GeometryOptions geometry,
    Effects effects,
    RotationOptions rotation,
    OutputColorOptions outputColor,
    PipelineOptions options,
    OutputTarget target,
    Terminal terminal) {

  /** Returns the format to write for frames under a header. */
  PixelFormat formatFor(StreamHeader header) {
    return target.formatFor(InputFrames.storedFormat(input.container(), header.layout()));
  }

  /** Plans for frames under a header, to be written in a format. */
  ConversionPlan plan(StreamHeader header, PixelFormat format) {
    try {
      if (target.isDeep() || (format == PixelFormat.RGB48 && input.isSensor())) {
        return developDeep(header, format);
      }
      if (format == PixelFormat.RGB48) {
        terminal.note(
            "pictures are processed at 8 bits, so each word of " + format + " gets one byte twice");
      }
      return format.family() == ColorFamily.RAW ? recode(header, format) : build(header, format);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(input.name() + ": " + e.getMessage(), e);
    }
  }

  /** Returns the memory that a plan's input frames take. */
  long inputBytes(ConversionPlan plan) {
    return fields.framesHeld() * plan.input().layout().byteSize();
  }

  /** Prints a plan, if that was asked for. */
  void explain(ConversionPlan plan) {
    options.explain(plan.processor()::explain, terminal);
  }

  private AssumptionNotes notes() {
    return new AssumptionNotes(input, effects, outputColor, options, target, terminal);
  }

  /** Returns whether the flags ask for an operation other than the crop. */
  private boolean changesPicture() {
    return geometry.scales()
        || !effects.isEmpty()
        || rotation.rotatesOrMirrors()
        || target.dithers();
  }

  private ConversionPlan recode(StreamHeader header, PixelFormat format) {
    Pipeline pipeline =
        new Recoding(input, geometry, target, terminal).plan(format, changesPicture());
    return fromSamples(header, Optional.empty(), pipeline);
  }

  private ConversionPlan developDeep(StreamHeader header, PixelFormat format) {
    if (changesPicture()) {
      throw new UsageException(
          "--crop is the only operation at 16 bits; the others work at 8, so leave them out or"
              + " write 8 bits");
    }
    Development settings = input.sensor().development();
    Pipeline pipeline = geometry.crop(input.sensor().samples()).developTo16Bits(settings);
    if (pipeline.output().format() != format) {
      throw new UsageException(
          input.name()
              + " is mono, and develops to 16-bit grey; give --depth 16 in place of --format");
    }
    notes().noteRawFormat(pipeline.output());
    return fromSamples(header, Optional.of(settings), pipeline);
  }

  private ConversionPlan fromSamples(
      StreamHeader header, Optional<Development> settings, Pipeline pipeline) {
    fields.requireNone(input.name());
    Processor processor = new Processor.Plain(pipeline.withThreads(options.threadsFor(input)));
    return new ConversionPlan(header, settings, processor, header.withLayout(processor.output()));
  }

  private ConversionPlan build(StreamHeader stated, PixelFormat format) {
    StreamHeader header = fields.relabel(stated);
    PipelineStart source = PipelineStart.of(input, header, options);
    Processor processor = processor(header, source, format);
    notes().noteColorSpace(source.isVideo(), source.layout(), processor.output());
    notes().noteRawFormat(processor.output());

    StreamHeader output = fields.timed(header.withLayout(processor.output()));
    if (header.pixelAspect().isPresent()) {
      PipelineBuilder cropped = geometry.crop(source.upright());
      PipelineBuilder scaled = geometry.stretches() ? geometry.scale(cropped) : cropped;
      Ratio stretched =
          header
              .pixelAspect()
              .get()
              .times(new Ratio(cropped.width(), scaled.width()))
              .times(new Ratio(scaled.height(), cropped.height()));
      output = output.withPixelAspect(rotation.rotate(stretched));
    }
    return new ConversionPlan(stated, PipelineStart.development(input), processor, output);
  }

  private Processor processor(StreamHeader header, PipelineStart source, PixelFormat format) {
    if (input.isSensor()) {
      fields.requireNone(input.name());
      return new Processor.Plain(finish(source.upright(), source, format));
    }
    return fields.plan(
        header,
        source.layout(),
        options.convention(),
        picture -> finish(PipelineStart.upright(picture, header), source, format),
        terminal);
  }

  private Pipeline finish(PipelineBuilder upright, PipelineStart source, PixelFormat format) {
    ColorFamily family = InputFrames.storedFormat(input.container(), source.layout()).family();
    PipelineBuilder scaled = geometry.scale(geometry.crop(upright));
    PipelineBuilder rotated = rotation.rotate(effects.applyTo(scaled, family, terminal));
    FrameLayout result = rotated.outputLayout(format);
    if (!source.isVideo()) {
      ColorSpace usual = FrameLayout.of(format, result.width(), result.height()).colorSpace();
      result = options.colored(result.withColorSpace(usual));
      options.color().noteIfOverruled(result.colorSpace(), target, terminal);
    }
    PipelineBuilder shown =
        source.layout().format().hasAlpha() && !format.hasAlpha() ? flatten(rotated) : rotated;
    return target
        .dithered(shown, format, terminal)
        .to(outputColor.apply(target.constrain(result), target, terminal))
        .withThreads(options.threadsFor(input));
  }

  /**
   * Removes alpha. Raw to raw drops it without blending, as the hardware does, because dumps often
   * leave that byte at 0.
   */
  private PipelineBuilder flatten(PipelineBuilder picture) {
    boolean repacks = input.container() == Container.RAW && target.container() == Container.RAW;
    boolean drops = repacks || options.convention() == Convention.HARDWARE;
    return geometry.background.flatten(picture, drops, target.name(), terminal);
  }
}
