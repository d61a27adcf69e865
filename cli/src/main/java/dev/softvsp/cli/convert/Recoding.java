package dev.softvsp.cli.convert;

import dev.softvsp.Pipeline;
import dev.softvsp.RawBuilder;
import dev.softvsp.cli.input.InputFrames;
import dev.softvsp.cli.output.OutputTarget;
import dev.softvsp.cli.sensor.SensorSettings;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;

/** Plans for output that keeps a sensor's samples, where nothing but a crop can apply. */
record Recoding(
    InputFrames input, GeometryOptions geometry, OutputTarget target, Terminal terminal) {
  /**
   * Returns the pipeline that stores the samples in a format's coding.
   *
   * @param changesPicture whether the flags ask for an operation other than the crop
   */
  Pipeline plan(PixelFormat format, boolean changesPicture) {
    if (!input.isSensor()) {
      String output = target.container() == Container.DNG ? "a DNG" : format.name();
      throw new UsageException(
          input.name()
              + " is a picture, but "
              + output
              + " holds a sensor's samples; if it has them, name their order, as in --in-format"
              + " SBGGR16");
    }
    SensorSettings sensor = input.sensor();
    if (sensor.changesTones()) {
      throw new UsageException(
          target.name()
              + " keeps the sensor's samples, which --exposure and --linear do not change; leave"
              + " them out, or write a picture such as a .png");
    }
    if (changesPicture) {
      throw new UsageException(
          target.name()
              + " keeps the sensor's samples, so --crop is the only operation; for others, write a"
              + " picture such as a .png, or raw frames with --format RGB24 or --depth 16");
    }
    if (target.container() != Container.DNG) {
      sensor
          .colorFlags()
          .forEach(
              flag -> terminal.note(flag + " does nothing here; the samples are kept as they are"));
    }
    RawBuilder samples = geometry.crop(sensor.samples());
    Pipeline pipeline = samples.to(format.coding().orElseThrow());
    checkOrder(format, pipeline.output().format());
    return pipeline;
  }

  private void checkOrder(PixelFormat wanted, PixelFormat written) {
    if (wanted == written) {
      return;
    }
    Mosaic order = written.mosaic().orElseThrow();
    if (target.format() != null) {
      throw new UsageException(
          input.name()
              + ": the samples are "
              + order
              + ", and are never reordered; use --format "
              + written);
    }
    terminal.note("the crop's odd corner makes the order " + order + "; writing " + written);
  }
}
