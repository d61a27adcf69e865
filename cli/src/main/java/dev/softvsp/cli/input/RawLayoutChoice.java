package dev.softvsp.cli.input;

import dev.softvsp.cli.names.FormatName;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.io.RawLayout;
import dev.softvsp.io.names.Alias;
import dev.softvsp.io.names.ImpliedPadding;
import dev.softvsp.io.npy.NpyHeader;
import dev.softvsp.io.stream.RawGeometry;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out a headerless input's layout from the flags, its length and any NumPy shape. */
record RawLayoutChoice(RawOptions flags, String file, Terminal terminal) {
  /** Returns the layout of the frames in a NumPy array. */
  RawLayout ofArray(NpyHeader array) {
    String name = FileNames.describe(file);
    if (array.isFlat()) {
      return ofBareFrames(array.bytes());
    }
    if (!(flags.format instanceof FormatName pixels)) {
      throw new UsageException(name + ": to give a NumPy array's size, give --in-format F too");
    }
    pixels.ambiguityNote().ifPresent(terminal::note);
    try {
      RawLayout raw = new ArrayFrames(name, array, pixels.alias(), terminal).layout(flags.size);
      raw = flags.paddedHeight == null ? raw : raw.withPaddedHeight(flags.paddedHeight);
      return flags.strides.isEmpty() ? raw : withStrides(raw, flags.strides);
    } catch (IllegalArgumentException e) {
      throw new UsageException(name + ": " + e.getMessage());
    }
  }

  /** Returns the layout of bare frames, which fill the file unless their length is given. */
  RawLayout ofBareFrames(@Nullable Long length) {
    String name = FileNames.describe(file);
    if (!(flags.format instanceof FormatName pixels) || flags.size == null) {
      throw new UsageException(name + ": " + InputHints.missingFlags(file, flags));
    }
    pixels.ambiguityNote().ifPresent(terminal::note);
    Alias alias = pixels.alias();
    int rows = Objects.requireNonNullElse(flags.paddedHeight, flags.size.height());
    try {
      RawLayout raw = RawLayout.of(alias.qualified(), flags.size.width(), flags.size.height());
      raw = flags.paddedHeight == null ? raw : raw.withPaddedHeight(flags.paddedHeight);
      if (!flags.strides.isEmpty()) {
        return withStrides(raw, flags.strides);
      }
      if (alias.format().family() == ColorFamily.RAW) {
        return raw.withStrides(StrideGuess.of(file, length, raw.layout(), rows, terminal));
      }
      RawGeometry unpadded =
          alias.unpadded(flags.size.width(), flags.size.height()).withPaddedHeight(rows);
      if (length == null
          && file.equals(FileNames.PIPE)
          && StrideGuess.isRedirectedUnpadded(raw, unpadded, terminal)) {
        terminal.note(name + ": " + ImpliedPadding.ABSENT);
        return withStrides(raw, unpadded.strides());
      }
      return raw;
    } catch (IllegalArgumentException e) {
      throw new UsageException(name + ": " + e.getMessage());
    }
  }

  private static RawLayout withStrides(RawLayout raw, List<Integer> strides) {
    return raw.withStrides(strides.stream().mapToInt(Integer::intValue).toArray());
  }
}
