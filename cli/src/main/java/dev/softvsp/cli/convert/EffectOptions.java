package dev.softvsp.cli.convert;

import dev.softvsp.cli.flags.Choice;
import dev.softvsp.cli.flags.WholeNumbers;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.io.TableFile;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.CubeInterpolation;
import dev.softvsp.ops.Sharpness;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The flags that sharpen, blend and grade. */
final class EffectOptions {
  private static final String INTERPOLATIONS = "trilinear|tetrahedral";

  @Option(
      names = "--sharpen",
      paramLabel = "LEVEL",
      converter = Levels.class,
      description = "Sharpen, from 1 to 24.")
  @Nullable Integer sharpen;

  @Option(
      names = "--blur",
      paramLabel = "LEVEL",
      converter = Levels.class,
      description = "Blur, from 1 to 24.")
  @Nullable Integer blur;

  @Option(
      names = "--overlay",
      paramLabel = "FILE@X,Y",
      converter = Overlay.Parser.class,
      description = "Blend a picture over each frame by its alpha. Repeatable.")
  List<Overlay> overlays = new ArrayList<>();

  @Option(
      names = "--lut",
      paramLabel = "FILE",
      description = "Apply a .cube, or a V4L2 LUT in the input's colour family.")
  List<Path> luts = new ArrayList<>();

  @Option(
      names = "--clu",
      paramLabel = "FILE",
      description = "After --lut, apply a .cube, or a V4L2 CLU in the input's colour family.")
  List<Path> clus = new ArrayList<>();

  @Option(
      names = "--lut-interp",
      paramLabel = INTERPOLATIONS,
      converter = Interpolations.class,
      description = "Interpolation in 3D tables (default: trilinear).")
  CubeInterpolation interpolation = CubeInterpolation.TRILINEAR;

  /** Returns the files that the flags name. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(luts);
    files.addAll(clus);
    for (Overlay overlay : overlays) {
      files.add(overlay.file());
    }
    return files;
  }

  /** Reads the files that the flags name, once for all frames. */
  Effects load(Convention convention, Terminal terminal) throws IOException {
    List<Sharpness> filters = new ArrayList<>();
    if (sharpen != null) {
      filters.add(Sharpness.sharpen(sharpen));
    }
    if (blur != null) {
      filters.add(Sharpness.blur(blur));
    }
    List<Overlay.Layer> layers = new ArrayList<>();
    for (Overlay overlay : overlays) {
      layers.add(overlay.load(convention, terminal));
    }
    List<TableFile> tables = new ArrayList<>();
    for (Path path : luts) {
      tables.add(noted(path, TableFile.read(path), terminal));
    }
    for (Path path : clus) {
      tables.add(noted(path, TableFile.read(path), terminal));
    }
    return new Effects(filters, layers, tables);
  }

  private TableFile noted(Path path, TableFile table, Terminal terminal) {
    table.notices().forEach(notice -> terminal.note(path + ": " + notice));
    return table.withInterpolation(interpolation);
  }

  static final class Interpolations extends Choice<CubeInterpolation> {
    Interpolations() {
      super(INTERPOLATIONS, List.of(CubeInterpolation.TRILINEAR, CubeInterpolation.TETRAHEDRAL));
    }
  }

  static final class Levels implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) WholeNumbers.parse(text, 1, 24);
    }
  }
}
