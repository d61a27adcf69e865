package dev.softvsp.io.stream;

import dev.softvsp.frame.Frame;
import dev.softvsp.io.file.ByteOutput;
import java.io.IOException;

/** Writes frames to one file. */
public interface Encoder {
  /** Appends a frame, whose format the container holds. */
  void write(Frame frame, ByteOutput output) throws IOException;
}
