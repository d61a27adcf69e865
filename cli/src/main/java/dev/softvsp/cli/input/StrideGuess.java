package dev.softvsp.cli.input;

import dev.softvsp.cli.sensor.SensorMode;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.io.RawLayout;
import dev.softvsp.io.names.PiStrides;
import dev.softvsp.io.stream.RawGeometry;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Chooses the stride of raw frames when the user has given none. */
final class StrideGuess {
  private StrideGuess() {}

  /**
   * Returns whether standard input is a file that only fits without its family's padding. The
   * reader finds that out for itself where it opens the file.
   */
  static boolean isRedirectedUnpadded(RawLayout padded, RawGeometry unpadded, Terminal terminal) {
    if (padded.byteSize() == unpadded.length()) {
      return false;
    }
    long length = length(FileNames.PIPE, terminal);
    return unpadded.fits(length) && length % padded.byteSize() != 0;
  }

  /**
   * Returns the stride of a sensor's frames: one that the file's length agrees with, a Pi's first.
   * For a pipe or a cut-off recording it is a Pi's if the size is one of its cameras'.
   *
   * @param stated the frames' bytes, if they are not the whole file
   */
  static int of(
      String name, @Nullable Long stated, FrameLayout frame, int rows, Terminal terminal) {
    int unpadded = frame.format().rowBytes(0, frame.width());
    List<Integer> strides = PiStrides.of(frame.format(), frame.width());
    long length = stated != null ? stated : length(name, terminal);
    IntPredicate agrees = stride -> length > 0 && length % ((long) stride * rows) == 0;
    String subject = FileNames.describe(name) + ": taking ";
    String pi = subject + "a Raspberry Pi's stride, ";
    for (int stride : strides) {
      if (agrees.test(stride)) {
        String hint =
            stride != unpadded && agrees.test(unpadded)
                ? "unpadded rows fit too, with --in-stride " + unpadded
                : "see --in-stride";
        terminal.note(pi + stride + ", which fits the length (" + hint + ")");
        return stride;
      }
    }
    int usual = strides.getFirst();
    if (usual == unpadded || agrees.test(unpadded)) {
      return unpadded;
    }
    if (SensorMode.sized(frame).isPresent()) {
      terminal.note(pi + usual + "; unpadded rows need --in-stride " + unpadded);
      return usual;
    }
    terminal.note(subject + "rows as unpadded; a Raspberry Pi's need --in-stride " + usual);
    return unpadded;
  }

  /** Returns the length of a file, or of the first of a series; 0 if there is none. */
  private static long length(String name, Terminal terminal) {
    List<Path> files = FileNames.filesRead(name, terminal);
    return files.isEmpty() ? 0 : files.getFirst().toFile().length();
  }
}
