package dev.softvsp.io;

import dev.softvsp.ColorCube;
import dev.softvsp.LookupTable;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.table.CubeFile;
import dev.softvsp.ops.CubeInterpolation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Grades pictures with a colour table from a file: a {@code .cube}, or a V4L2 LUT or CLU table.
 *
 * {@snippet :
 * TableFile look = TableFile.read(Path.of("film.cube"));
 * Pipeline graded = look.applyTo(Pipeline.from(camera.layout())).to(PixelFormat.NV12);
 * }
 *
 * <p>A {@code .cube} may be Adobe's or Resolve's, and 1D, 3D or both. It is recognised by its
 * extension or its content, and it applies to RGB. A V4L2 table is recognised by its length, and
 * has no colour family of its own. Immutable.
 */
public final class TableFile {
  private static final int LUT_BYTES = 256 * Integer.BYTES;
  private static final int CLU_BYTES = 17 * 17 * 17 * Integer.BYTES;

  private interface Step {
    PipelineBuilder apply(
        PipelineBuilder picture, ColorFamily family, CubeInterpolation interpolation);
  }

  private final Step step;
  private final boolean cube;
  private final List<String> notices;
  private final CubeInterpolation interpolation;

  private TableFile(
      Step step, boolean cube, List<String> notices, CubeInterpolation interpolation) {
    this.step = step;
    this.cube = cube;
    this.notices = notices;
    this.interpolation = Objects.requireNonNull(interpolation, "interpolation");
  }

  /**
   * Reads a {@code .cube}, a V4L2 LUT of 256 words, or a V4L2 CLU of 17 by 17 by 17 words.
   *
   * @throws IOException with the file's name, the cause and any line number
   */
  public static TableFile read(Path path) throws IOException {
    try (ByteInput input = ByteInput.open(path)) {
      boolean named = path.toString().toLowerCase(Locale.ROOT).endsWith(".cube");
      return named || CubeFile.isNext(input) ? ofCube(input) : ofWords(words(input));
    } catch (IOException e) {
      throw ErrorMessages.in(path.toString(), e);
    }
  }

  private static TableFile ofCube(ByteInput input) throws IOException {
    Notices notices = new Notices();
    var cube = CubeFile.read(input, notices);
    Step step = (picture, _, interpolation) -> cube.apply(picture, interpolation);
    return new TableFile(step, true, notices.list(), CubeInterpolation.TRILINEAR);
  }

  private static TableFile ofWords(int[] words) {
    Step step =
        words.length * Integer.BYTES == LUT_BYTES
            ? (picture, family, _) -> picture.lookup(LookupTable.ofWords(family, words))
            : (picture, family, interpolation) ->
                picture.lookup(ColorCube.ofWords(family, words).withInterpolation(interpolation));
    return new TableFile(step, false, List.of(), CubeInterpolation.TRILINEAR);
  }

  private static int[] words(ByteInput input) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(CLU_BYTES + 1).order(ByteOrder.LITTLE_ENDIAN);
    int length = input.read(bytes);
    if (length != LUT_BYTES && length != CLU_BYTES) {
      String tables = "a V4L2 LUT of " + LUT_BYTES + " bytes or a V4L2 CLU of " + CLU_BYTES;
      String found = bytes.hasRemaining() ? Integer.toString(length) : "more";
      throw new IOException("expected a .cube, " + tables + ", but it has " + found);
    }
    int[] words = new int[length / Integer.BYTES];
    bytes.flip().asIntBuffer().get(words);
    return words;
  }

  /** Returns whether this is a {@code .cube}, and so converts pictures to RGB. */
  public boolean isCube() {
    return cube;
  }

  /** Returns this table with another interpolation than trilinear. A 1D table does not change. */
  public TableFile withInterpolation(CubeInterpolation newInterpolation) {
    return new TableFile(step, cube, notices, newInterpolation);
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
    return step.apply(picture, family, interpolation);
  }
}
