package dev.softvsp.io.file;

import java.io.IOException;

/** A file or a stream that takes every frame. */
record OneOutput(String name, ByteOutput output, Destination.Kind kind) implements Destination {
  @Override
  public void write(Content frame) throws IOException {
    try {
      frame.writeTo(output);
    } catch (IOException e) {
      throw Faults.in(name, e);
    }
  }

  @Override
  public void commit() throws IOException {
    try {
      output.commit();
    } catch (IOException e) {
      throw Faults.in(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    output.close();
  }
}
