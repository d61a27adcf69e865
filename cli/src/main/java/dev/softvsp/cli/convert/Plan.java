package dev.softvsp.cli.convert;

import dev.softvsp.cli.engine.Source;
import dev.softvsp.io.StreamHeader;

/** A processor, with the headers of the frames that it takes and gives. */
record Plan(StreamHeader input, Processor processor, StreamHeader output) {
  /** Returns whether frames under this header need the same pipeline. */
  boolean suits(StreamHeader header) {
    return Source.areAlike(input, header);
  }
}
