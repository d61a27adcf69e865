package dev.softvsp.io.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Writes a file for each frame. A new file appears at once. One that replaces a file waits for the
 * commit, as the old one may be input that is still to be read.
 */
final class NumberedOutputs implements OutputFiles {
  private final NumberedName names;
  private final Queue<SingleOutput> waiting = new ArrayDeque<>();
  private long count;

  NumberedOutputs(NumberedName names) {
    this.names = names;
  }

  @Override
  public Kind kind() {
    return Kind.SERIES;
  }

  @Override
  public void write(Content frame) throws IOException {
    Path path = names.path(count++);
    try {
      ByteOutput output = ByteOutput.create(path);
      if (output.replaces()) {
        waiting.add(new SingleOutput(path.toString(), output, Kind.FILE));
        frame.writeTo(output);
        output.finish();
        return;
      }
      try (output) {
        frame.writeTo(output);
        output.commit();
      }
    } catch (IOException e) {
      throw ErrorMessages.in(path.toString(), e);
    }
  }

  @Override
  public void commit() throws IOException {
    for (SingleOutput file : waiting) {
      file.commit();
    }
  }

  @Override
  public void close() throws IOException {
    while (!waiting.isEmpty()) {
      waiting.remove().close();
    }
  }
}
