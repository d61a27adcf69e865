package dev.softvsp.engine.picture;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Scan;
import dev.softvsp.ops.ChromaFilter;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A picture part-way through a pipeline: the lines of four channels, and what they mean. Immutable.
 *
 * <p>The colour channels are named for YCbCr, and listed in the hardware's order: Cr, Y, Cb. An RGB
 * picture holds R, G, B in those places, and an HSV one H, S, V.
 *
 * @param layout the size and meaning; its format is that of the frame first read
 * @param luma Y; in an RGB picture G, and in an HSV one S
 */
public record Picture(
    FrameLayout layout,
    ColorFamily family,
    PictureOptions options,
    Line luma,
    Chroma chroma,
    Line alpha) {
  /** Opaque, with no luma and neutral chroma. */
  private static final int YCBCR_BLACK = 0xFF800080;

  /** Alpha's index in {@link #channels()}. */
  public static final int ALPHA = 3;

  /** The alpha of a solid pixel. */
  public static final int OPAQUE = 255;

  /** A picture of one colour. */
  public static Picture solid(
      ColorFamily family, int width, int height, int color, PictureOptions options) {
    if (family == ColorFamily.RAW) {
      throw Recolor.notAPicture();
    }
    FrameLayout layout =
        FrameLayout.of(
            family == ColorFamily.YCBCR ? PixelFormat.I444A : PixelFormat.RGBA, width, height);
    IntFunction<Line> line =
        channel -> Line.constant(ChannelMath.of(color, channel), width, height);
    Chroma chroma = Chroma.of(line.apply(0), line.apply(2), Subsampling.NONE);
    return new Picture(layout, family, options, line.apply(1), chroma, line.apply(ALPHA));
  }

  public int width() {
    return luma.width();
  }

  public int height() {
    return luma.height();
  }

  public boolean isInterlaced() {
    return layout.scan() != Scan.PROGRESSIVE;
  }

  public boolean isOpaque() {
    return alpha.constant() == OPAQUE;
  }

  /** The three colour channels and alpha, each with a sample for every pixel. */
  public List<Line> channels() {
    Chroma whole = onGrid(Subsampling.NONE).chroma;
    return List.of(whole.cr(), luma, whole.cb(), alpha);
  }

  /** The four channels with no resampling, so chroma may be subsampled. */
  public List<Line> lines() {
    return List.of(chroma.cr(), luma, chroma.cb(), alpha);
  }

  /** This picture with new {@link #lines()}. */
  Picture withLines(List<Line> lines, ChromaAxis across, ChromaAxis down) {
    return withLines(
        lines.get(1), new Chroma(lines.get(0), lines.get(2), across, down, null), lines.get(ALPHA));
  }

  /** The first three of {@link #channels()}. */
  public List<Line> colors() {
    return channels().subList(0, ALPHA);
  }

  /** This picture with four new channels, of any one size. */
  public Picture withChannels(List<Line> channels) {
    return withLines(
        channels.get(1),
        Chroma.of(channels.get(0), channels.get(2), Subsampling.NONE),
        channels.get(ALPHA));
  }

  /** This picture with three new colour channels. */
  public Picture withColors(ColorFamily newFamily, List<Line> colors) {
    Chroma whole = Chroma.of(colors.get(0), colors.get(2), Subsampling.NONE);
    return new Picture(layout, newFamily, options, colors.get(1), whole, alpha);
  }

  public Picture withLines(Line newLuma, Chroma newChroma, Line newAlpha) {
    FrameLayout resized = layout.withSize(newLuma.width(), newLuma.height());
    return new Picture(resized, family, options, newLuma, newChroma, newAlpha);
  }

  /** This picture with each colour channel changed alike. */
  public Picture mapColors(UnaryOperator<Line> change) {
    return withColors(family, colors().stream().map(change).toList());
  }

  /** An opaque grey picture of any size, with this one's options. */
  public Picture grey(Line samples) {
    Picture blank =
        solid(ColorFamily.YCBCR, samples.width(), samples.height(), YCBCR_BLACK, options);
    return blank
        .withLayout(FrameLayout.of(PixelFormat.GREY, samples.width(), samples.height()))
        .withLines(samples, blank.chroma, blank.alpha);
  }

  public Picture withAlpha(Line newAlpha) {
    return withLines(luma, chroma, newAlpha);
  }

  public Picture withLayout(FrameLayout newLayout) {
    return new Picture(newLayout, family, options, luma, chroma, alpha);
  }

  public Picture withOptions(PictureOptions newOptions) {
    return new Picture(layout, family, newOptions, luma, chroma, alpha);
  }

  /** This picture with its chroma resampled to a grid. */
  public Picture onGrid(Subsampling grid) {
    if (chroma.isFullResolution() && grid.isNone()) {
      return this;
    }
    Picture from = this;
    if (options.isHardware() && !grid.isNone()) {
      from = onGrid(Subsampling.NONE);
    } else if (options.chromaFilter() == ChromaFilter.NEAREST && grid.isNone()) {
      from = withChromaScaled();
    }
    return withLines(luma, new ChromaResampler(from, grid).resample(), alpha);
  }

  /** This picture with any pending scaling applied to its chroma, which stays as subsampled. */
  public Picture withChromaScaled() {
    return chroma.pendingScale() == null ? this : onGrid(chromaGrid());
  }

  /** The grid with this picture's chroma subsampling and siting. */
  public Subsampling chromaGrid() {
    return new Subsampling(chroma.across().sharing(), chroma.down().sharing(), layout.siting());
  }

  /** Filters lines of this picture's size down to a grid, as its own chroma would be. */
  public List<Line> subsample(List<Line> lines, Subsampling grid) {
    Picture whole = withLines(luma, Chroma.of(luma, luma, Subsampling.NONE), alpha);
    return new ChromaResampler(whole, grid).filter(lines);
  }
}
