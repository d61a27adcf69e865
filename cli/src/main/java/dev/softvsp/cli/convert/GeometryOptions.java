package dev.softvsp.cli.convert;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.RawBuilder;
import dev.softvsp.cli.flags.Choice;
import dev.softvsp.cli.flags.RectangleArgument;
import dev.softvsp.cli.flags.SizeArgument;
import dev.softvsp.cli.flags.WholeNumbers;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.ops.Fit;
import dev.softvsp.ops.ScaleFilter;
import dev.softvsp.ops.SuperResolution;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that crop and scale. */
final class GeometryOptions {
  private static final String FILTERS = "nearest|bilinear|multitap";
  private static final String FITS = "pad|crop";

  @Option(
      names = "--crop",
      paramLabel = "WxH+X+Y",
      converter = RectangleArgument.Parser.class,
      description = "Keep a rectangle.")
  @Nullable RectangleArgument crop;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      converter = SizeArgument.Partial.class,
      description = "Scale. 1280x or x720 keeps the aspect ratio.")
  @Nullable SizeArgument size;

  @Option(
      names = "--fit",
      paramLabel = FITS,
      converter = Fits.class,
      description = "Keep the aspect ratio within --size WxH, by adding bars or by cropping.")
  @Nullable Fit fit;

  @Mixin BackgroundOptions background = new BackgroundOptions();

  @Option(
      names = "--filter",
      paramLabel = FILTERS,
      converter = Filters.class,
      description = "Interpolation for scaling (default: multitap).")
  ScaleFilter filter = ScaleFilter.MULTI_TAP;

  @Option(
      names = "--super-res",
      paramLabel = "LEVEL",
      converter = Levels.class,
      description = "After scaling, double the size and restore detail; 1 to 6.")
  @Nullable Integer superResolution;

  PipelineBuilder crop(PipelineBuilder picture) {
    return crop == null ? picture : picture.crop(crop.x(), crop.y(), crop.width(), crop.height());
  }

  RawBuilder crop(RawBuilder samples) {
    return crop == null ? samples : samples.crop(crop.x(), crop.y(), crop.width(), crop.height());
  }

  void requireConsistent() {
    if (fit != null && size == null) {
      throw new UsageException("--fit needs a box; give --size WxH");
    }
  }

  /** Returns whether scaling may change the pixel aspect ratio. */
  boolean stretches() {
    return fit == null;
  }

  boolean scales() {
    return size != null || superResolution != null;
  }

  PipelineBuilder scale(PipelineBuilder picture) {
    PipelineBuilder sized = picture;
    if (size != null) {
      SizeArgument whole = size.completedFor(picture.width(), picture.height());
      sized =
          fit == null
              ? picture.scale(whole.width(), whole.height(), filter)
              : picture.fit(whole.width(), whole.height(), chosenFit());
    }
    return superResolution == null
        ? sized
        : sized.superResolve(SuperResolution.doubling(superResolution));
  }

  private Fit chosenFit() {
    return (Fit.CROP.equals(fit) ? Fit.CROP : Fit.pad(background.padding())).withFilter(filter);
  }

  static final class Fits extends Choice<Fit> {
    Fits() {
      super(FITS, List.of(Fit.PAD, Fit.CROP));
    }
  }

  static final class Filters extends Choice<ScaleFilter> {
    Filters() {
      super(FILTERS, List.of(ScaleFilter.NEAREST, ScaleFilter.BILINEAR, ScaleFilter.MULTI_TAP));
    }
  }

  static final class Levels implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) WholeNumbers.parse(text, 1, 6);
    }
  }
}
