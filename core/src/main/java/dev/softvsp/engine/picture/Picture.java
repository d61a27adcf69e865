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
 * Four channels, and what they mean. Immutable.
 *
 * @param layout the size and meaning; its format is that of the frame first read
 * @param second G, Y or S
 */
public record Picture(
    FrameLayout layout, ColorFamily family, Habits habits, Line second, Chroma chroma, Line alpha) {
  /** Alpha's index in {@link #channels()}. */
  public static final int ALPHA = 3;

  /** The alpha of a solid pixel. */
  public static final int OPAQUE = 255;

  /** A picture of one colour. */
  public static Picture solid(ColorFamily family, int width, int height, int color, Habits habits) {
    if (family == ColorFamily.RAW) {
      throw Recolor.notAPicture();
    }
    FrameLayout layout =
        FrameLayout.of(
            family == ColorFamily.YCBCR ? PixelFormat.I444A : PixelFormat.RGBA, width, height);
    IntFunction<Line> line = channel -> Line.constant(Channels.of(color, channel), width, height);
    Chroma chroma = Chroma.of(line.apply(0), line.apply(2), Subsampling.NONE);
    return new Picture(layout, family, habits, line.apply(1), chroma, line.apply(ALPHA));
  }

  public int width() {
    return second.width();
  }

  public int height() {
    return second.height();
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
    return List.of(whole.first(), second, whole.third(), alpha);
  }

  /** The four channels as they stand, chroma perhaps subsampled. */
  public List<Line> lines() {
    return List.of(chroma.first(), second, chroma.third(), alpha);
  }

  /** This picture with new {@link #lines()}. */
  Picture withLines(List<Line> lines, Span across, Span down) {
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
    return new Picture(layout, newFamily, habits, colors.get(1), whole, alpha);
  }

  public Picture withLines(Line newSecond, Chroma newChroma, Line newAlpha) {
    FrameLayout resized = layout.withSize(newSecond.width(), newSecond.height());
    return new Picture(resized, family, habits, newSecond, newChroma, newAlpha);
  }

  /** This picture with each colour channel changed alike. */
  public Picture mapColors(UnaryOperator<Line> change) {
    return withColors(family, colors().stream().map(change).toList());
  }

  /** An opaque grey picture of any size, with this one's habits. */
  public Picture grey(Line samples) {
    Picture blank = solid(ColorFamily.YCBCR, samples.width(), samples.height(), 0xFF800080, habits);
    return blank
        .withLayout(FrameLayout.of(PixelFormat.GREY, samples.width(), samples.height()))
        .withLines(samples, blank.chroma, blank.alpha);
  }

  public Picture withAlpha(Line newAlpha) {
    return withLines(second, chroma, newAlpha);
  }

  public Picture withLayout(FrameLayout newLayout) {
    return new Picture(newLayout, family, habits, second, chroma, alpha);
  }

  public Picture withHabits(Habits newHabits) {
    return new Picture(layout, family, newHabits, second, chroma, alpha);
  }

  /** This picture with its chroma on a grid. */
  public Picture onGrid(Subsampling grid) {
    if (chroma.isWhole() && grid.isNone()) {
      return this;
    }
    Picture from = this;
    if (habits.isHardware() && !grid.isNone()) {
      from = onGrid(Subsampling.NONE);
    } else if (habits.chromaFilter() == ChromaFilter.NEAREST && grid.isNone()) {
      from = settled();
    }
    return withLines(second, new ChromaResampler(from, grid).resample(), alpha);
  }

  /** This picture with no scaling owed, and chroma as subsampled as before. */
  public Picture settled() {
    return chroma.owed() == null ? this : onGrid(ownGrid());
  }

  /** The grid that is as subsampled as this picture's chroma. */
  public Subsampling ownGrid() {
    return new Subsampling(chroma.across().sharing(), chroma.down().sharing(), layout.siting());
  }

  /** Filters lines of this picture's size down to a grid, as its own chroma would be. */
  public List<Line> subsample(List<Line> lines, Subsampling grid) {
    Picture whole = withLines(second, Chroma.of(second, second, Subsampling.NONE), alpha);
    return new ChromaResampler(whole, grid).filter(lines);
  }
}
