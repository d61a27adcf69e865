package dev.softvsp.cli.histogram;

import dev.softvsp.cli.input.FileNames;
import dev.softvsp.cli.input.InputOptions;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.histogram.HistogramMode;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.stream.FixedLengthReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads buffers that were saved end to end, one a frame. */
final class SavedBuffers implements HistogramSource {
  /** More than any one buffer. A pipe's length is unknown unless it ends within these. */
  private static final int START_BYTES = 2048;

  private final String name;
  private final ByteInput input;
  private final FixedLengthReader blocks;
  private final BufferShape shape;
  private final ProbeOptions options;
  private long wanted;

  private SavedBuffers(
      String name,
      ByteInput input,
      FixedLengthReader blocks,
      BufferShape shape,
      ProbeOptions options,
      long wanted) {
    this.name = name;
    this.input = input;
    this.blocks = blocks;
    this.shape = shape;
    this.options = options;
    this.wanted = wanted;
  }

  /** Opens a file, or standard input for {@code -}. */
  static ByteInput open(String name, Terminal terminal) throws IOException {
    FileNames.requireNamed(name);
    try {
      return name.equals(FileNames.PIPE)
          ? ByteInput.of(terminal.in())
          : ByteInput.open(Path.of(name));
    } catch (IOException e) {
      throw ErrorMessages.in(name, e);
    }
  }

  /** Starts at the first buffer wanted, in whichever of the shapes the input has. */
  static SavedBuffers in(
      ByteInput input,
      String name,
      List<BufferShape> shapes,
      InputOptions range,
      ProbeOptions options,
      Terminal terminal)
      throws IOException {
    Consumer<String> notes = note -> terminal.note(name + ": " + note);
    try {
      byte[] start = input.peek(START_BYTES).getBytes(StandardCharsets.ISO_8859_1);
      long length = start.length < START_BYTES ? start.length : input.remaining();
      OptionalLong known = length < 0 ? OptionalLong.empty() : OptionalLong.of(length);
      BufferShape shape = new ShapeChoice(shapes, start, known).choose(notes);
      long skipped = input.skip((long) range.start() * shape.bytes());
      int next = input.peek(shape.bytes()).length();
      if (next < shape.bytes()) {
        long last = (skipped + next) / shape.bytes() - 1;
        throw new IOException("--start is " + range.start() + ", but the last frame is " + last);
      }
      FixedLengthReader blocks =
          new FixedLengthReader(input, "a buffer", shape.bytes(), shape.bytes(), notes);
      return new SavedBuffers(name, input, blocks, shape, options, range.limit());
    } catch (IOException e) {
      throw ErrorMessages.in(name, e);
    }
  }

  @Override
  public HistogramLabels labels() {
    HistogramMode mode = shape.mode();
    List<String> details = new ArrayList<>(List.of("saved " + (mode == null ? "HGT" : "HGO")));
    details.addAll(options.details());
    List<ChannelLabel> channels = mode == null ? List.of() : ChannelLabel.ofSaved(mode);
    return new HistogramLabels(name, details, channels, mode == null, options.hueAreas);
  }

  @Override
  public OptionalLong expected() {
    return OptionalLong.empty();
  }

  @Override
  public @Nullable FrameHistograms next() throws IOException {
    try {
      ByteBuffer block = wanted-- > 0 && input.peek() >= 0 ? blocks.next() : null;
      if (block == null) {
        return null;
      }
      byte[] buffer = new byte[shape.bytes()];
      block.get(buffer);
      return shape.read(buffer);
    } catch (IOException e) {
      throw ErrorMessages.in(name, e);
    }
  }
}
