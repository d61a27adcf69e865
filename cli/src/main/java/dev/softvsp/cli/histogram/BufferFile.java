package dev.softvsp.cli.histogram;

import dev.softvsp.cli.input.Input;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameWriter;
import dev.softvsp.io.StreamHeader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a buffer for each frame. To the writer a buffer is a raw frame of one row. */
final class BufferFile implements Sink {
  private final Function<Reading, byte[]> encoding;
  private final String name;
  private final Terminal terminal;
  private @Nullable FrameWriter writer;

  BufferFile(String name, Function<Reading, byte[]> encoding, Terminal terminal) {
    this.name = name;
    this.encoding = encoding;
    this.terminal = terminal;
  }

  @Override
  public void accept(Reading reading) throws IOException {
    byte[] buffer = encoding.apply(reading);
    Frame row = Frame.wrap(PixelFormat.GREY, buffer.length, 1, buffer);
    if (writer == null) {
      StreamHeader header = StreamHeader.of(row.layout());
      writer =
          name.equals(Input.PIPE)
              ? FrameWriter.create(terminal.bytesOut(), "standard output", Container.RAW, header)
              : FrameWriter.create(Path.of(name), Container.RAW, header);
    }
    writer.write(row);
  }

  @Override
  public void finish() throws IOException {
    Objects.requireNonNull(writer, "there is always a first reading").commit();
  }

  @Override
  public void close() throws IOException {
    if (writer != null) {
      writer.close();
    }
  }
}
