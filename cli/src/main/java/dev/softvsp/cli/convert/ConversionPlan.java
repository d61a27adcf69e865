package dev.softvsp.cli.convert;

import dev.softvsp.cli.input.InputFrames;
import dev.softvsp.cli.pipeline.PipelineStart;
import dev.softvsp.io.StreamHeader;
import dev.softvsp.ops.Development;
import java.util.Optional;

/** A processor, with the headers of the frames that it takes and gives. */
record ConversionPlan(
    StreamHeader input,
    Optional<Development> development,
    Processor processor,
    StreamHeader output) {
  /** Returns whether an input's latest frame needs the same pipeline. */
  boolean suits(InputFrames frames) {
    return PipelineStart.isUnchanged(frames, input, development);
  }
}
