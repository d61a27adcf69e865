package dev.softvsp.io.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Where frames go: one file or stream, or a file each. Its failures carry the file's name. */
public sealed interface Destination extends Closeable permits OneOutput, NumberedOutputs {
  /** The bytes of one frame. */
  interface Content {
    /** Appends them. */
    void writeTo(ByteOutput output) throws IOException;
  }

  /** Starts a file, or a series if the name has a field for a number. */
  static Destination of(Path path) throws IOException {
    NumberedName names = NumberedName.of(path);
    try {
      return names != null
          ? new NumberedOutputs(names)
          : new OneOutput(path.toString(), ByteOutput.create(path), Kind.FILE);
    } catch (IOException e) {
      throw Faults.in(path.toString(), e);
    }
  }

  /** Writes to a stream. */
  static Destination of(OutputStream stream, String name) {
    return new OneOutput(name, ByteOutput.of(stream), Kind.STREAM);
  }

  /** What a destination is, which decides how many pictures it takes. */
  enum Kind {
    FILE,
    STREAM,
    SERIES
  }

  /** Returns what this is. */
  Kind kind();

  /** Writes the next frame. */
  void write(Content frame) throws IOException;

  /** Puts everything in place. Closing without this drops whatever is not yet there. */
  void commit() throws IOException;
}
