package dev.softvsp.cli.input;

import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.FrameReader;
import dev.softvsp.io.RawLayout;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.file.Signature;
import dev.softvsp.io.npy.NpyHeader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input whose start has been looked at, as that decides what the flags mean. A file is then
 * opened afresh. A pipe cannot be, and is handed on with the bytes that were seen.
 */
final class PeekedInput implements Closeable {
  private final String name;
  private @Nullable ByteInput pipe;
  private String start = "";
  private @Nullable Signature signature;
  private @Nullable NpyHeader array;

  PeekedInput(String name, Terminal terminal) throws IOException {
    this.name = name;
    try {
      List<Path> files = FileNames.filesRead(name, terminal);
      if (name.equals(FileNames.PIPE)) {
        pipe = ByteInput.of(ReadAhead.start(terminal.in()));
      } else if (!files.isEmpty()) {
        try (ByteInput file = ByteInput.open(files.getFirst())) {
          look(file);
        }
      } else if (Files.exists(Path.of(name))) {
        pipe = ByteInput.open(Path.of(name));
      }
      if (pipe != null) {
        look(pipe);
      }
    } catch (IOException e) {
      close();
      throw ErrorMessages.in(FileNames.describe(name), e);
    }
  }

  private void look(ByteInput input) throws IOException {
    Signature.refuseFits(input);
    start = input.peek(Signature.BYTES);
    signature = Signature.peek(input).orElse(null);
    array = signature == Signature.NPY ? NpyHeader.peek(input) : null;
  }

  /** The header, if this is a NumPy array. */
  @Nullable NpyHeader array() {
    return array;
  }

  boolean is(Signature kind) {
    return signature == kind;
  }

  /**
   * Whether this has a JFIF or Exif header. Raw samples could match the 3-byte signature by chance.
   */
  boolean isSurelyJpeg() {
    return is(Signature.JPEG) && (start.contains("JFIF") || start.contains("Exif"));
  }

  /** Whether this is of a kind that keeps a sensor's samples as grey. */
  boolean mayBeGreyImage() {
    return is(Signature.PNG) || is(Signature.TIFF) || start.matches("(?s)P[257][\\s#].*");
  }

  FrameReader open(RawLayout layout) throws IOException {
    return pipe == null
        ? FrameReader.open(Path.of(name), layout)
        : FrameReader.open(pipe.handOver(), FileNames.describe(name), layout);
  }

  FrameReader openSamples(PixelFormat format) throws IOException {
    return pipe == null
        ? FrameReader.openSamples(Path.of(name), format)
        : FrameReader.openSamples(pipe.handOver(), FileNames.describe(name), format);
  }

  FrameReader openSamples() throws IOException {
    return pipe == null
        ? FrameReader.openSamples(Path.of(name))
        : FrameReader.openSamples(pipe.handOver(), FileNames.describe(name));
  }

  /** Closes the pipe. Call this only if no reader has been opened on it. */
  @Override
  public void close() throws IOException {
    if (pipe != null) {
      pipe.close();
    }
  }
}
