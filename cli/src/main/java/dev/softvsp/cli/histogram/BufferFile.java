package dev.softvsp.cli.histogram;

import dev.softvsp.cli.output.OutputName;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameWriter;
import dev.softvsp.io.StreamHeader;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a buffer for each frame. To the writer a buffer is a raw frame of one row. */
final class BufferFile implements HistogramSink {
  private final Function<FrameHistograms, byte[]> encoding;
  private final OutputName destination;
  private @Nullable FrameWriter writer;

  BufferFile(OutputName destination, Function<FrameHistograms, byte[]> encoding) {
    this.destination = destination;
    this.encoding = encoding;
  }

  @Override
  public void accept(FrameHistograms histograms) throws IOException {
    byte[] buffer = encoding.apply(histograms);
    Frame row = Frame.wrap(PixelFormat.GREY, buffer.length, 1, buffer);
    if (writer == null) {
      writer = destination.create(Container.RAW, StreamHeader.of(row.layout()));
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
