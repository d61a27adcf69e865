package dev.softvsp.cli.convert;

import dev.softvsp.Pipeline;
import dev.softvsp.cli.engine.Source;
import dev.softvsp.io.StreamHeader;

/** A pipeline, with the headers of the frames that it takes and gives. */
record Plan(StreamHeader input, Pipeline pipeline, StreamHeader output) {
  /** Returns whether frames under this header need the same pipeline. */
  boolean suits(StreamHeader header) {
    return Source.areAlike(input, header);
  }
}
