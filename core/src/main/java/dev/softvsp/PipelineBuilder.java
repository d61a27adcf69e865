package dev.softvsp;

import dev.softvsp.engine.blend.Blending;
import dev.softvsp.engine.blend.Composite;
import dev.softvsp.engine.blend.Keying;
import dev.softvsp.engine.detail.Detail;
import dev.softvsp.engine.pack.BitDepth;
import dev.softvsp.engine.picture.ChannelMath;
import dev.softvsp.engine.picture.Geometry;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.picture.PictureOptions;
import dev.softvsp.engine.picture.Recolor;
import dev.softvsp.engine.scale.Axis;
import dev.softvsp.engine.scale.FilterShape;
import dev.softvsp.engine.table.Indexed;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.histogram.Probe;
import dev.softvsp.manager.Unit;
import dev.softvsp.ops.Blend;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.ColorKey;
import dev.softvsp.ops.Dither;
import dev.softvsp.ops.Fit;
import dev.softvsp.ops.RasterOp;
import dev.softvsp.ops.Rotation;
import dev.softvsp.ops.SampleGrid;
import dev.softvsp.ops.ScaleFilter;
import dev.softvsp.ops.Sharpness;
import dev.softvsp.ops.SuperResolution;
import dev.softvsp.ops.Widening;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * Lists a pipeline's operations, in the order in which they apply.
 *
 * {@snippet :
 * Pipeline thumbnail =
 *     Pipeline.from(camera.layout()).scale(320, 180).rotate(Rotation.CLOCKWISE_90).to(PixelFormat.RGB);
 * }
 *
 * <h2>Everyday operations</h2>
 *
 * <ul>
 *   <li>Geometry: {@link #crop crop}, {@link #scale(int, int) scale}, {@link #fit fit}, {@link
 *       #rotate rotate}, {@link #flipHorizontal flipHorizontal}, {@link #flipVertical flipVertical}
 *   <li>Colour: {@link #convert convert}, {@link #assume assume}, {@link #chromaFilter
 *       chromaFilter}, {@link #lookup(ColorCube) lookup}, {@link #dither dither}
 *   <li>Detail: {@link #sharpen sharpen}, {@link #superResolve superResolve}
 *   <li>Layers: {@link #overlay(Frame, int, int) overlay}, {@link #alpha(int) alpha}, {@link
 *       #mapAlpha mapAlpha}, {@link #key key}
 *   <li>Results: {@link #measure measure}, {@link #to(PixelFormat) to}, {@link
 *       #toTensor(PixelFormat) toTensor}, {@link #toMeter toMeter}
 * </ul>
 *
 * <h2>Operations that mirror the hardware</h2>
 *
 * <p>These reproduce steps of the VSP, the video processor of Renesas's R-Car chips. Most programs
 * need none of them.
 *
 * <ul>
 *   <li>Input: {@link #widen widen}, {@link #palette palette}, {@link #unpackBits unpackBits},
 *       {@link #tile tile}
 *   <li>Scaling at exact positions: {@link #scale(SampleGrid, SampleGrid, ScaleFilter) scale}
 *   <li>Arithmetic: {@link #rasterOp rasterOp}, {@link #rasterOpOnMatch rasterOpOnMatch}, {@link
 *       #multiply multiply}, {@link #divideByAlpha divideByAlpha}, {@link #blend blend}
 * </ul>
 *
 * <h2>Rules for both</h2>
 *
 * <p>A builder is immutable: each method returns a new one, and throws {@link
 * IllegalArgumentException} at a mistake. A builder may serve as a layer or mask of another, whose
 * pipeline then has its inputs too. A colour is an {@code int} of alpha and the three channels of
 * the picture's {@link #family()}: A R G B, A Cr Y Cb or A H S V, from the top byte down.
 */
public final class PipelineBuilder {
  private final Resources resources;
  private final Composite composite;

  PipelineBuilder(Resources resources, Picture picture) {
    this(resources, Composite.of(picture));
  }

  private PipelineBuilder(Resources resources, Composite composite) {
    this.resources = resources;
    this.composite = composite;
  }

  private PipelineBuilder with(Picture next) {
    return new PipelineBuilder(resources, next);
  }

  private PipelineBuilder with(PipelineBuilder other, Picture next) {
    return derive(next, List.of(other));
  }

  /** Continues with a picture that was made from this one and others. */
  PipelineBuilder derive(Picture next, List<PipelineBuilder> others) {
    return new PipelineBuilder(
        others.stream().map(other -> other.resources).reduce(resources, Resources::and), next);
  }

  Picture picture() {
    return composite.picture();
  }

  private PipelineBuilder map(UnaryOperator<Picture> step) {
    return new PipelineBuilder(resources, composite.map(step));
  }

  private PipelineBuilder using(Unit unit) {
    return new PipelineBuilder(resources.using(unit), composite);
  }

  private PipelineBuilder recolored(Picture next) {
    return new PipelineBuilder(resources.converting(family(), next.family()), next);
  }

  private Picture straightIn(ColorFamily family) {
    return Recolor.to(Recolor.straight(composite.closestTo(family)), family);
  }

  // Everyday operations

  /** Keeps a rectangle, which may start and end on any pixel. */
  public PipelineBuilder crop(int x, int y, int width, int height) {
    return map(p -> Geometry.crop(p, x, y, width, height));
  }

  /** Resizes with Lanczos interpolation, {@link ScaleFilter#MULTI_TAP}. */
  public PipelineBuilder scale(int width, int height) {
    return scale(width, height, ScaleFilter.MULTI_TAP);
  }

  /** Resizes by any factor with the given interpolation, alpha included. */
  public PipelineBuilder scale(int width, int height, ScaleFilter filter) {
    return map(p -> Geometry.scale(p, FilterShape.of(filter), width, height)).using(Unit.SCALE);
  }

  /** Resizes to fill a box without distortion, by padding or by cropping. */
  public PipelineBuilder fit(int width, int height, Fit fit) {
    FrameLayout box = picture().layout().withSize(width, height);
    if (fit.padding().isEmpty()) {
      return map(p -> Geometry.cropToShape(p, box.width(), box.height()))
          .scale(width, height, fit.filter());
    }
    Composite scaled =
        composite.map(p -> Geometry.scaleInto(p, FilterShape.of(fit.filter()), width, height));
    return new PipelineBuilder(
        resources.using(Unit.SCALE), scaled.pad(width, height, fit.padding().getAsInt()));
  }

  /** Rotates clockwise by a multiple of 90 degrees. */
  public PipelineBuilder rotate(Rotation rotation) {
    return rotation == Rotation.NONE
        ? this
        : map(p -> Geometry.rotate(p, rotation)).using(Unit.TURN);
  }

  /** Mirrors left to right. */
  public PipelineBuilder flipHorizontal() {
    return map(Geometry::flipHorizontal).using(Unit.TURN);
  }

  /** Mirrors top to bottom. */
  public PipelineBuilder flipVertical() {
    return map(Geometry::flipVertical);
  }

  /** Converts between RGB, YCbCr and HSV. YCbCr follows the picture's colour space. */
  public PipelineBuilder convert(ColorFamily family) {
    return recolored(Recolor.to(composite.closestTo(family), family));
  }

  /** Sets the colour space that later conversions use. No sample changes. */
  public PipelineBuilder assume(ColorSpace colorSpace) {
    return map(p -> p.withLayout(p.layout().withColorSpace(colorSpace)));
  }

  /** Chooses the interpolation that later operations use for chroma upsampling. */
  public PipelineBuilder chromaFilter(ChromaFilter filter) {
    Objects.requireNonNull(filter, "filter");
    return map(p -> p.withOptions(new PictureOptions(p.options().convention(), filter)));
  }

  /** Converts to a table's family, and maps each channel through that 1D LUT. Alpha stays. */
  public PipelineBuilder lookup(LookupTable table) {
    return recolored(Indexed.curves(straightIn(table.family()), table.words())).using(Unit.CURVES);
  }

  /** Converts to a cube's family, and grades through that 3D LUT. Alpha stays. */
  public PipelineBuilder lookup(ColorCube cube) {
    return recolored(cube.applyTo(straightIn(cube.family()))).using(Unit.CUBE);
  }

  /**
   * Dithers the channels down to an RGB format's bit depths. The default convention converts to RGB
   * first; the hardware's takes the channels as they are.
   */
  public PipelineBuilder dither(Dither pattern, PixelFormat depth) {
    return with(BitDepth.dither(picture(), Objects.requireNonNull(pattern, "pattern"), depth));
  }

  /** Sharpens or blurs: luma in YCbCr, otherwise R, G and B. */
  public PipelineBuilder sharpen(Sharpness settings) {
    return map(p -> Detail.sharpen(p, settings)).using(Unit.SHARPEN);
  }

  /** Applies super-resolution, which restores fine detail and can double the size. */
  public PipelineBuilder superResolve(SuperResolution settings) {
    return map(p -> Detail.superResolve(p, settings)).using(Unit.SUPER_RESOLUTION);
  }

  /** Draws a frame over the picture; see {@link #overlay(PipelineBuilder, int, int)}. */
  public PipelineBuilder overlay(Frame layer, int x, int y) {
    return overlay(Pipeline.from(layer, picture().options().convention()), x, y);
  }

  /**
   * Draws a layer over the picture (source-over), clipped to it. Either may have straight or
   * premultiplied alpha, and any format. What the layer does not cover is unchanged.
   */
  public PipelineBuilder overlay(PipelineBuilder layer, int x, int y) {
    return new PipelineBuilder(
        resources.and(layer.resources).using(Unit.BLEND), composite.overlay(layer.composite, x, y));
  }

  /** Gives every pixel one alpha, 0 to 255. */
  public PipelineBuilder alpha(int alpha) {
    return mapAlpha(_ -> ChannelMath.requireByte("alpha", alpha));
  }

  /** Takes alpha from a grey picture of the same size. */
  public PipelineBuilder alpha(PipelineBuilder grey) {
    return with(
        grey,
        Recolor.straight(picture())
            .withAlpha(ChannelMath.plane("alpha", grey.picture(), picture())));
  }

  /** Maps alpha through a function of 0 to 255, whose results are clamped to that range. */
  public PipelineBuilder mapAlpha(IntUnaryOperator function) {
    return map(p -> ChannelMath.mapAlpha(Recolor.straight(p), function));
  }

  /** Applies colour or luma keying: changes the pixels that match the key. */
  public PipelineBuilder key(ColorKey key) {
    return with(Keying.key(picture(), key));
  }

  /** Counts a histogram of the picture at this point on every run; see {@link Measurements}. */
  public PipelineBuilder measure(Probe<?> probe) {
    return new PipelineBuilder(resources.measuring(probe, composite), composite);
  }

  /** Returns the picture's width at this point. */
  public int width() {
    return picture().width();
  }

  /** Returns the picture's height at this point. */
  public int height() {
    return picture().height();
  }

  /** Returns what the picture's channels mean at this point. */
  public ColorFamily family() {
    return picture().family();
  }

  /**
   * Returns the layout that {@link #to(PixelFormat)} would write. A picture that is or was YCbCr
   * keeps its colour space and siting; any other gets those of {@link FrameLayout#of}. Alpha is
   * straight unless the picture's is premultiplied.
   */
  public FrameLayout outputLayout(PixelFormat format) {
    FrameLayout own = picture().layout();
    return family() == ColorFamily.YCBCR || own.format().family() == ColorFamily.YCBCR
        ? own.withFormat(format)
        : FrameLayout.of(format, width(), height())
            .withScan(own.scan())
            .withPremultiplied(own.isPremultiplied());
  }

  /** Finishes the pipeline, writing the layout that {@link #outputLayout} describes. */
  public Pipeline to(PixelFormat format) {
    return to(outputLayout(format));
  }

  /** Finishes the pipeline, converting to a layout of the picture's size. */
  public Pipeline to(FrameLayout output) {
    return Pipeline.writing(output, resources, composite);
  }

  /** As {@link #toTensor(PixelFormat, double[], double[])}, with values from 0 to 1. */
  public TensorPipeline toTensor(PixelFormat format) {
    double[] ones = new double[TensorPipeline.channels(format)];
    Arrays.fill(ones, 1);
    return toTensor(format, new double[ones.length], ones);
  }

  /**
   * Finishes with floats for a model: {@code (sample / 255 - mean) / deviation}. Alpha is dropped.
   *
   * @param format RGB_PLANAR or BGR_PLANAR for channels first (NCHW), RGB or BGR for channels last
   *     (NHWC), or GREY
   * @param means one for each channel, in the format's order, as are the deviations
   */
  public TensorPipeline toTensor(PixelFormat format, double[] means, double[] deviations) {
    TensorPipeline.requireNormalization(format, means, deviations);
    return TensorPipeline.of(resources, composite, outputLayout(format), means, deviations);
  }

  /** Finishes with no output frame, only the histograms asked for with {@link #measure}. */
  public Meter toMeter() {
    if (resources.taps().isEmpty()) {
      throw new IllegalArgumentException("a meter needs a probe; call measure first");
    }
    return new Meter(new PlanRunner(resources, List.of()), 1);
  }

  // Operations that mirror the hardware

  /** Chooses how the input's channels of fewer than 8 bits become bytes. Call it first. */
  public PipelineBuilder widen(Widening color, Widening alpha) {
    Objects.requireNonNull(color, "color");
    Objects.requireNonNull(alpha, "alpha");
    return with(BitDepth.widen(picture(), color, alpha));
  }

  /** Takes a grey picture's values as indexes into up to 256 colours. Missing colours are 0. */
  public PipelineBuilder palette(ColorFamily family, int[] colors) {
    return new PipelineBuilder(resources.withPalette(), Indexed.palette(picture(), family, colors));
  }

  /** Takes a grey picture's bytes as eight pixels each, top bit first, giving 0 or 255. */
  public PipelineBuilder unpackBits(int width) {
    return with(Indexed.bits(picture(), width));
  }

  /** Repeats the picture to fill a size (the VSP's extended read). */
  public PipelineBuilder tile(int width, int height) {
    return map(p -> Geometry.tile(p, width, height));
  }

  /** Resamples at stated positions, whatever the convention's would be. */
  public PipelineBuilder scale(SampleGrid columns, SampleGrid rows, ScaleFilter filter) {
    Axis across = new Axis(columns.origin(), columns.step());
    Axis down = new Axis(rows.origin(), rows.step());
    return map(p ->
            Geometry.scale(p, FilterShape.of(filter), across, down, columns.count(), rows.count()))
        .using(Unit.SCALE);
  }

  /** Combines each pixel bitwise with one of two colours, chosen by a grey mask of equal size. */
  public PipelineBuilder rasterOp(RasterOp op, PipelineBuilder mask, int ifZero, int otherwise) {
    return with(
        mask,
        Keying.raster(
            picture(),
            op,
            ChannelMath.plane("mask", mask.picture(), picture()),
            ifZero,
            otherwise));
  }

  /** Combines each pixel bitwise with one of two colours, chosen by whether it is {@code color}. */
  public PipelineBuilder rasterOpOnMatch(RasterOp op, int color, int ifOther, int ifEqual) {
    return with(Keying.raster(picture(), op, Keying.matches(picture(), color), ifOther, ifEqual));
  }

  /**
   * Multiplies colour by a ratio and optionally by alpha, and alpha by a ratio, as the VSP's input
   * does: each factor is in 256ths, except that 255 means 1, and the product is rounded down.
   */
  public PipelineBuilder multiply(int colorRatio, boolean colorByAlpha, int alphaRatio) {
    return with(ChannelMath.multiply(picture(), colorRatio, colorByAlpha, alphaRatio));
  }

  /** Divides colour by alpha over 255, rounding and clamping. */
  public PipelineBuilder divideByAlpha() {
    return with(ChannelMath.divideByAlpha(picture()));
  }

  /** Combines a layer of the same family with the part of the picture that it covers. */
  public PipelineBuilder blend(PipelineBuilder layer, int x, int y, Blend blend) {
    return with(layer, Blending.blend(picture(), layer.picture(), x, y, blend)).using(Unit.BLEND);
  }
}
