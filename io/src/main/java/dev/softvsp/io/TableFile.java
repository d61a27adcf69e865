package dev.softvsp.io;

import dev.softvsp.ColorCube;
import dev.softvsp.LookupTable;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.Faults;
import dev.softvsp.io.table.Cube;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Grades pictures with a colour table from a file: a {@code .cube}, or a V4L2 LUT or CLU table.
 *
 * {@snippet :
 * TableFile look = TableFile.readClu(Path.of("film.cube"));
 * Pipeline graded = look.applyTo(Pipeline.from(camera.layout())).to(PixelFormat.NV12);
 * }
 *
 * <p>A {@code .cube} may be Adobe's or Resolve's, and 1D, 3D or both; either method reads any of
 * them. It is recognised by its extension or its content, and it applies to RGB. A V4L2 table has
 * no colour family of its own.
 */
public final class TableFile {
  private final BiFunction<PipelineBuilder, ColorFamily, PipelineBuilder> step;
  private final boolean cube;
  private final List<String> notices;

  /** The tables of the V4L2 driver's controls, as little-endian words. */
  private enum Unit {
    LUT(256),
    CLU(17 * 17 * 17);

    private final int bytes;

    Unit(int words) {
      bytes = words * Integer.BYTES;
    }

    PipelineBuilder apply(int[] words, PipelineBuilder picture, ColorFamily family) {
      return this == LUT
          ? picture.lookup(LookupTable.ofWords(family, words))
          : picture.lookup(ColorCube.ofWords(family, words));
    }
  }

  private TableFile(
      BiFunction<PipelineBuilder, ColorFamily, PipelineBuilder> step,
      boolean cube,
      List<String> notices) {
    this.step = step;
    this.cube = cube;
    this.notices = List.copyOf(notices);
  }

  /** Reads a {@code .cube}, or a V4L2 LUT of 256 words. */
  public static TableFile readLut(Path path) throws IOException {
    return read(path, Unit.LUT);
  }

  /** Reads a {@code .cube}, or a V4L2 CLU of 17 by 17 by 17 words. */
  public static TableFile readClu(Path path) throws IOException {
    return read(path, Unit.CLU);
  }

  private static TableFile read(Path path, Unit unit) throws IOException {
    try (ByteInput input = ByteInput.open(path)) {
      if (path.toString().toLowerCase(Locale.ROOT).endsWith(".cube") || Cube.isNext(input)) {
        List<String> notices = new ArrayList<>();
        UnaryOperator<PipelineBuilder> cube = Cube.read(input, notices::add);
        return new TableFile((picture, _) -> cube.apply(picture), true, notices);
      }
      int[] words = words(input, unit);
      return new TableFile(
          (picture, family) -> unit.apply(words, picture, family), false, List.of());
    } catch (IOException e) {
      throw Faults.in(path.toString(), e);
    }
  }

  private static int[] words(ByteInput input, Unit unit) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Unit.CLU.bytes + 1).order(ByteOrder.LITTLE_ENDIAN);
    int length = input.read(bytes);
    if (length != unit.bytes) {
      Unit other = unit == Unit.LUT ? Unit.CLU : Unit.LUT;
      String found = bytes.hasRemaining() ? Integer.toString(length) : "more";
      throw new IOException(
          "expected a .cube, or a V4L2 "
              + unit
              + " of "
              + unit.bytes
              + " bytes, but it has "
              + found
              + (length == other.bytes ? ", as a " + other + " does" : ""));
    }
    int[] words = new int[length / Integer.BYTES];
    bytes.flip().asIntBuffer().get(words);
    return words;
  }

  /** Returns whether this is a {@code .cube}, and so converts pictures to RGB. */
  public boolean isCube() {
    return cube;
  }

  /** Returns what was ignored in the file, with line numbers, for the user to see. */
  public List<String> notices() {
    return notices;
  }

  /** Adds the table to a pipeline. A V4L2 table applies in the picture's own colour family. */
  public PipelineBuilder applyTo(PipelineBuilder picture) {
    return applyTo(picture, picture.family());
  }

  /** Adds the table to a pipeline. A V4L2 table applies in the given colour family. */
  public PipelineBuilder applyTo(PipelineBuilder picture, ColorFamily family) {
    return step.apply(picture, family);
  }
}
