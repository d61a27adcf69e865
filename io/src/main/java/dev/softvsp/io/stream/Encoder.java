package dev.softvsp.io.stream;

import dev.softvsp.frame.Frame;
import dev.softvsp.io.file.ByteOutput;
import dev.softvsp.io.metadata.MetadataValues;
import java.io.IOException;

/** Writes frames to one file. */
public interface Encoder {
  /** Appends a frame, whose format the container holds. */
  void write(Frame frame, ByteOutput output) throws IOException;

  /** Appends a frame with its metadata, which most containers have no place for. */
  default void write(Frame frame, MetadataValues metadata, ByteOutput output) throws IOException {
    write(frame, output);
  }
}
