package dev.softvsp.io.file;

import java.io.IOException;

/** A file or a stream that takes every frame. */
record SingleOutput(String name, ByteOutput output, OutputFiles.Kind kind) implements OutputFiles {
  @Override
  public void write(Content frame) throws IOException {
    try {
      frame.writeTo(output);
    } catch (IOException e) {
      throw ErrorMessages.in(name, e);
    }
  }

  @Override
  public void commit() throws IOException {
    try {
      output.commit();
    } catch (IOException e) {
      throw ErrorMessages.in(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    output.close();
  }
}
