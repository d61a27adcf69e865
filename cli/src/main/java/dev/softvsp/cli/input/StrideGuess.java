package dev.softvsp.cli.input;

import dev.softvsp.cli.sensor.PiStrides;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.io.file.NumberedName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntPredicate;

/** Chooses the stride of a sensor's frames when the user has given none. */
final class StrideGuess {
  private StrideGuess() {}

  /** Returns a Pi's stride if the file's length agrees with it, and otherwise a row's bytes. */
  static int of(String name, FrameLayout frame, int rows, Terminal terminal) {
    int unpadded = frame.format().rowBytes(0, frame.width());
    List<Integer> strides = PiStrides.of(frame.format(), frame.width());
    long length = length(name).orElse(0);
    IntPredicate agrees = stride -> length > 0 && length % ((long) stride * rows) == 0;
    String subject = Input.describe(name) + ": ";
    for (int stride : strides) {
      if (agrees.test(stride)) {
        String rival =
            stride != unpadded && agrees.test(unpadded)
                ? "unpadded rows fit too, with --in-stride " + unpadded
                : "see --in-stride";
        terminal.note(
            subject
                + "taking a Raspberry Pi's stride, "
                + stride
                + ", which fits the length ("
                + rival
                + ")");
        return stride;
      }
    }
    if (strides.getFirst() != unpadded && !agrees.test(unpadded)) {
      terminal.note(
          subject
              + "taking rows as unpadded; a Raspberry Pi's need --in-stride "
              + strides.getFirst());
    }
    return unpadded;
  }

  /** Returns the length of a file, or of the first of a series. */
  private static OptionalLong length(String name) {
    if (name.equals(Input.PIPE)) {
      return OptionalLong.empty();
    }
    try {
      Path path = Path.of(name);
      NumberedName series = Files.exists(path) ? null : NumberedName.of(path);
      Path first = series == null ? path : series.existingFiles(_ -> {}).getFirst();
      return OptionalLong.of(Files.size(first));
    } catch (IOException _) {
      // Opening the file reports the fault.
      return OptionalLong.empty();
    }
  }
}
