package dev.softvsp.cli.convert;

import dev.softvsp.cli.input.FileNames;
import dev.softvsp.cli.input.InputFrames;
import dev.softvsp.cli.input.InputOptions;
import dev.softvsp.cli.output.OutputName;
import dev.softvsp.cli.output.OutputOptions;
import dev.softvsp.cli.output.OutputTarget;
import dev.softvsp.cli.pipeline.OutputColorOptions;
import dev.softvsp.cli.pipeline.PipelineOptions;
import dev.softvsp.cli.terminal.Progress;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.Frame;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs every frame of a file through the operations that the flags choose. */
@Command(
    description = {
      "Converts, develops, de-interlaces, scales, blends, grades and rotates frames.",
      "Operations apply in the order listed here, whatever the order of the flags."
    },
    customSynopsis = "softvsp convert IN OUT [FLAGS]",
    sortOptions = false,
    usageHelpWidth = 100,
    footer = {
      "",
      "Examples:",
      "  softvsp convert dump.bin out.png --in-format NV12 --in-size 1920x1080",
      "  softvsp convert dump.raw out.dng --in-format BGGR_PISP_COMP1 --in-size 2304x1296",
      "  softvsp convert clip.y4m frame-%%04d.jpg --size 640x --rotate 90",
      "  softvsp convert clip.y4m graded.y4m --overlay logo.png@16,16 --clu film.cube",
      "  ffmpeg -i a.mp4 -pix_fmt yuv420p -f yuv4mpegpipe - | softvsp convert - b.y4m --size 640x"
    })
public final class ConvertCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description =
          "Y4M, PNG, JPEG, TIFF, BMP, GIF, WebP, PNM, NumPy, BRCM or raw frames; - is standard"
              + " input.")
  String in;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = {
        ".y4m, .png, .jpg, .tif, .bmp, .dng, .pgm, .ppm, .pnm, .pam or .npy; an unknown extension"
            + " is raw.",
        "- is Y4M on standard output. %%04d in either name numbers the frames."
      })
  String out;

  @Mixin InputOptions inputOptions = new InputOptions();
  @Mixin FieldOptions fields = new FieldOptions();
  @Mixin GeometryOptions geometry = new GeometryOptions();
  @Mixin EffectOptions effectOptions = new EffectOptions();
  @Mixin RotationOptions rotation = new RotationOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin OutputColorOptions outputColor = new OutputColorOptions();
  @Mixin PipelineOptions pipeline = new PipelineOptions();

  private final Terminal terminal;

  /** Makes the command; picocli then fills in its flags. */
  public ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    pipeline.begin(terminal);
    fields.requireConsistent();
    geometry.requireConsistent();
    OutputTarget target = output.target(out, terminal);
    protectInputs(target.destination());
    Effects effects = effectOptions.load(pipeline.convention(), terminal);
    try (InputFrames input = inputOptions.open(in, target.needsSamples(), terminal)) {
      Frame first = input.first();
      ConversionPlanner planner =
          new ConversionPlanner(
              input, fields, geometry, effects, rotation, outputColor, pipeline, target, terminal);
      try (Conversion conversion = new Conversion(planner, target, input.header(), terminal)) {
        feed(first, input, conversion);
        OutputName.requireNotInterrupted(in, List.of(target.destination()), terminal);
        conversion.commit();
        if (conversion.hasOverflowed()) {
          terminal.note(
              out
                  + " holds one frame and takes the first that is read; --start picks another, and"
                  + " %04d in the name writes them all");
        }
      }
    }
    return 0;
  }

  /**
   * Refuses to overwrite a file that is read. Converting in place, with the same name twice, is
   * allowed: the input is only replaced once the output is complete.
   */
  private void protectInputs(OutputName destination) throws IOException {
    List<Path> read = effectOptions.files();
    read.addAll(inputOptions.sideFiles());
    if (!destination.isReplacedAtomically() || !absolute(in).equals(absolute(out))) {
      read.addAll(FileNames.filesRead(in, terminal));
    }
    destination.requireNoOverwrite(read);
  }

  private static Path absolute(String name) {
    return Path.of(name).toAbsolutePath().normalize();
  }

  private void feed(Frame first, InputFrames input, Conversion conversion) throws IOException {
    try (Progress progress = new Progress(terminal, input.expectedFrames())) {
      for (Frame frame = first;
          frame != null;
          frame = conversion.hasOverflowed() ? null : input.next()) {
        conversion.write(input.header(), frame);
        progress.step();
      }
    }
  }
}
