package dev.softvsp.io.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Where frames go: one file or stream, or a file each. Its failures carry the file's name. */
public sealed interface OutputFiles extends Closeable permits SingleOutput, NumberedOutputs {
  /** Produces the bytes of one frame. */
  interface Content {
    /** Appends the frame to an output. */
    void writeTo(ByteOutput output) throws IOException;
  }

  /** Starts a file, or a series if the name has a field for a number. */
  static OutputFiles of(Path path) throws IOException {
    NumberedName names = NumberedName.of(path);
    try {
      return names != null
          ? new NumberedOutputs(names)
          : new SingleOutput(path.toString(), ByteOutput.create(path), Kind.FILE);
    } catch (IOException e) {
      throw ErrorMessages.in(path.toString(), e);
    }
  }

  /** Writes to a stream. */
  static OutputFiles of(OutputStream stream, String name) {
    return new SingleOutput(name, ByteOutput.of(stream), Kind.STREAM);
  }

  /** The kind of output, which decides how many pictures it takes. */
  enum Kind {
    FILE,
    STREAM,
    SERIES
  }

  /** Returns the kind of output. */
  Kind kind();

  /** Writes the next frame. */
  void write(Content frame) throws IOException;

  /** Puts everything in place. Closing without a commit deletes the temporary files. */
  void commit() throws IOException;
}
