package dev.softvsp;

import dev.softvsp.frame.ChromaSiting;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.frame.Scan;
import dev.softvsp.histogram.ChannelProbe;
import dev.softvsp.histogram.HistogramMode;
import dev.softvsp.ops.Blend;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.ColorKey;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.CubeInterpolation;
import dev.softvsp.ops.Development;
import dev.softvsp.ops.Dither;
import dev.softvsp.ops.Fit;
import dev.softvsp.ops.LensShading;
import dev.softvsp.ops.Parity;
import dev.softvsp.ops.RasterOp;
import dev.softvsp.ops.Rotation;
import dev.softvsp.ops.ScaleFilter;
import dev.softvsp.ops.Sharpness;
import dev.softvsp.ops.SuperResolution;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Generates random pipelines that between them use every operation, format and convention. */
final class RandomPipelines {
  private static final PixelFormat[] PICTURE_FORMATS =
      Stream.of(PixelFormat.values())
          .filter(format -> format.family() != ColorFamily.RAW)
          .toArray(PixelFormat[]::new);

  private final Random random;

  RandomPipelines(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  Pipeline next() {
    FrameLayout input = withRandomMetadata(FrameLayout.of(format(), width(), size(70)));
    PipelineBuilder builder =
        Pipeline.from(input, any(Convention.values())).chromaFilter(any(ChromaFilter.values()));
    if (random.nextInt(8) == 0) {
      PixelFormat sensor = PixelFormat.raw(any(Mosaic.values()), any(RawCoding.values()));
      RawBuilder raw =
          Pipeline.fromRaw(FrameLayout.of(sensor, 1 + size(300), 1 + size(70)))
              .pispOffset(size(4000));
      if (random.nextBoolean()) {
        return raw.to(any(RawCoding.values()));
      }
      double[] gains = random.doubles(6, 1, 2).toArray();
      Development settings =
          Development.NEUTRAL
              .withBlackLevels(1, 200, 3000, 4096)
              .withShading(any(LensShading.NONE, LensShading.of(3, 2, gains, gains, gains)))
              .withGains(1.5, 0.7)
              .withMatrix(random.doubles(9, -1, 2).toArray());
      if (random.nextInt(3) == 0) {
        return raw.developTo16Bits(settings);
      }
      builder = raw.develop(settings);
    }
    for (int left = random.nextInt(4); left > 0; left--) {
      builder = operate(builder);
    }
    return builder.to(withRandomMetadata(builder.outputLayout(format())));
  }

  private PipelineBuilder operate(PipelineBuilder builder) {
    int width = size(builder.width());
    int height = size(builder.height());
    int x = random.nextInt(builder.width() - width + 1);
    int y = random.nextInt(builder.height() - height + 1);
    return switch (random.nextInt(13)) {
      case 0 -> builder.crop(x, y, width, height);
      case 1 -> builder.rotate(any(Rotation.values()));
      case 2 -> random.nextBoolean() ? builder.flipHorizontal() : builder.flipVertical();
      case 3, 4 -> builder.scale(width(), size(70), any(ScaleFilter.values()));
      case 5 -> halveOrDouble(builder);
      case 6, 7 -> builder.overlay(any(layer(), layer(), builder.flipVertical()), x - 2, y - 2);
      case 8 -> builder.blend(layer().convert(builder.family()), x, y, blend());
      case 9 -> builder.fit(width(), size(70), any(Fit.CROP, Fit.PAD, Fit.pad(random.nextInt())));
      default -> changePixels(builder);
    };
  }

  private PipelineBuilder halveOrDouble(PipelineBuilder builder) {
    int quarters = builder.width() > 300 ? 1 : any(1, 4);
    return builder.scale(
        Math.ceilDiv(builder.width() * quarters, 2),
        Math.ceilDiv(builder.height() * quarters, 2),
        // Bilinear halving and doubling have kernels of their own, so they are drawn more often.
        any(ScaleFilter.BILINEAR, any(ScaleFilter.values())));
  }

  private PipelineBuilder changePixels(PipelineBuilder builder) {
    int level = 1 + random.nextInt(6);
    return switch (random.nextInt(10)) {
      case 0 -> builder.convert(any(ColorFamily.RGB, ColorFamily.YCBCR, ColorFamily.HSV));
      case 1 -> builder.sharpen(any(Sharpness.sharpen(4 * level), Sharpness.blur(4 * level)));
      case 2 -> builder.superResolve(SuperResolution.doubling(level));
      case 3 ->
          builder.lookup(
              ColorCube.ofWords(
                      any(ColorFamily.RGB, ColorFamily.YCBCR, ColorFamily.HSV),
                      random.ints(4913).toArray())
                  .withInterpolation(CubeInterpolation.values()[level % 2]));
      case 4 -> builder.dither(any(Dither.values()), any(PixelFormat.RGB565, PixelFormat.RGB332));
      case 5 -> builder.multiply(any(255, 0, 100), true, 200);
      case 6 -> builder.key(new ColorKey.Replace(random.nextInt(), random.nextInt()));
      case 7 -> builder.tile(size(300), size(70));
      case 8 -> deinterlace(builder.convert(ColorFamily.YCBCR));
      default -> builder.measure(ChannelProbe.of(any(HistogramMode.values())));
    };
  }

  private PipelineBuilder deinterlace(PipelineBuilder field) {
    PipelineBuilder previous = any(field.flipHorizontal(), field);
    PipelineBuilder next = field.flipVertical();
    PipelineBuilder mask = Fields.stillMask(field, next);
    return Fields.adapt(
        field, any(Parity.values()), previous, next, mask, new CombDetector(9, 99, 70));
  }

  private PipelineBuilder layer() {
    FrameLayout layout =
        withRandomMetadata(FrameLayout.of(any(format(), PixelFormat.BGRA), width(), size(70)));
    return Pipeline.from(Frames.noise(layout, random.nextLong()));
  }

  private Blend blend() {
    return random.nextBoolean()
        ? new Blend.Raster(any(RasterOp.values()), any(RasterOp.values()))
        : new Blend.Weighted(formula(), formula());
  }

  private Blend.Formula formula() {
    Supplier<Blend.Factor> factor =
        () -> new Blend.Factor(any(Blend.Source.values()), random.nextInt(256));
    return new Blend.Formula(factor.get(), factor.get(), random.nextBoolean());
  }

  private FrameLayout withRandomMetadata(FrameLayout layout) {
    return layout
        .withColorSpace(any(ColorSpace.values()))
        .withSiting(any(ChromaSiting.values()))
        .withScan(random.nextInt(4) == 0 ? any(Scan.values()) : Scan.PROGRESSIVE)
        .withPremultiplied(random.nextInt(3) == 0);
  }

  private PixelFormat format() {
    return random.nextBoolean()
        ? any(PICTURE_FORMATS)
        : any(
            PixelFormat.BGRA,
            PixelFormat.NV12,
            PixelFormat.RGB,
            PixelFormat.YUYV,
            PixelFormat.I420);
  }

  /** Half the widths are whole vectors, because kernels access such rows in place. */
  private int width() {
    return random.nextBoolean() ? size(300) : 64 * size(4);
  }

  private int size(int most) {
    return 1 + random.nextInt(random.nextInt(5) == 0 ? Math.min(most, 4) : most);
  }

  @SafeVarargs
  private <T> T any(T... values) {
    return values[random.nextInt(values.length)];
  }
}
