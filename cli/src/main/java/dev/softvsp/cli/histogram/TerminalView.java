package dev.softvsp.cli.histogram;

import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.histogram.HueAreas;
import java.awt.Color;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Draws the sum of all frames as text, 80 columns wide. */
final class TerminalView implements HistogramSink {
  private static final int COLUMNS = 64;
  private static final int MARGIN = 8;
  private static final int HUE_MARGIN = 13;
  private static final int TICK_COLUMNS = 8;
  private static final int SHADE_RATIO = 5;
  private static final String BOLD = "1";
  private static final Glyphs BLOCKS = new Glyphs(" ▁▂▃▄▅▆▇█", "█▓▒░·", '│', '┤', '└', '─', '┬');
  private static final Glyphs ASCII = new Glyphs(" _..:::##", "@#+:.", '|', '+', '+', '-', '+');

  /** Characters to draw with: bars from empty to full in eighths, and shades from dark to light. */
  private record Glyphs(
      String bars, String shades, char side, char top, char corner, char base, char tick) {}

  private final HistogramLabels labels;
  private final HistogramTotals totals = new HistogramTotals();
  private final PrintWriter out;
  private final Glyphs glyphs;
  private final boolean colored;

  TerminalView(HistogramLabels labels, Terminal terminal) {
    this.labels = labels;
    out = terminal.out();
    glyphs = terminal.canShow(BLOCKS.toString()) ? BLOCKS : ASCII;
    colored = terminal.showsColor();
  }

  @Override
  public void accept(FrameHistograms histograms) {
    totals.add(histograms);
  }

  @Override
  public void finish() {
    out.println(styled(BOLD, Terminal.printable(labels.name())) + ": " + totals.describe(labels));
    List<ChannelLabel> channels = labels.channels();
    int rows = channels.stream().filter(ChannelLabel::isDrawn).count() > 1 ? 5 : 10;
    for (int index = 0; index < channels.size(); index++) {
      if (channels.get(index).isDrawn()) {
        drawBars(channels.get(index), totals.channel(index), rows);
      }
    }
    if (labels.hasHgt()) {
      drawHues();
    }
  }

  private void drawBars(ChannelLabel channel, SummedHistogram summed, int rows) {
    double[] heights = new double[COLUMNS];
    for (int bin = 0; bin < summed.bins(); bin++) {
      heights[bin * COLUMNS / summed.bins()] += summed.pixels(bin);
    }
    double peak = Arrays.stream(heights).max().orElseThrow();
    String folded = summed.bins() > COLUMNS ? " (256 bins, 4 to a column)" : "";
    heading(MARGIN, channel.name(), summed.summary() + folded);
    for (int row = rows - 1; row >= 0; row--) {
      StringBuilder bars = new StringBuilder();
      for (double height : heights) {
        // Rounding up keeps a bin of one pixel apart from an empty one.
        long eighths = height == 0 ? 0 : (long) Math.ceil(8 * rows * height / peak);
        bars.append(glyphs.bars.charAt(Math.clamp(eighths - 8L * row, 0, 8)));
      }
      String axis =
          row == rows - 1
              ? percent(peak == 0 ? 0 : 100 * peak / summed.pixels()) + " " + glyphs.top
              : String.valueOf(glyphs.side);
      out.println(padded(axis, MARGIN) + tinted(channel.rgb(), bars.toString().stripTrailing()));
    }
    drawAxis(MARGIN, "");
  }

  private void drawHues() {
    String summary = totals.saturation().summary();
    heading(HUE_MARGIN, "Hue by saturation", summary.isEmpty() ? "" : "S " + summary);
    for (int area = 0; area < HueAreas.COUNT; area++) {
      SummedHistogram summed = totals.area(area);
      StringBuilder cells = new StringBuilder();
      for (int bin = 0; bin < summed.bins(); bin++) {
        cells.repeat(shade(totals.hueShare(summed.pixels(bin))), COLUMNS / summed.bins());
      }
      String row = cells.toString().stripTrailing();
      String label = String.format(Locale.ROOT, "%-12s", labels.areaLabel(area));
      out.println(
          label
              + glyphs.side
              + labels.areaHue(area).map(hue -> tinted(rgbOf(hue), row)).orElse(row));
    }
    drawAxis(HUE_MARGIN, "S");
    StringJoiner key = new StringJoiner("  ", " ".repeat(HUE_MARGIN) + "pixels: ", "");
    for (int shade = 0; shade < glyphs.shades.length(); shade++) {
      String least = BigDecimal.valueOf(threshold(shade)).stripTrailingZeros().toPlainString();
      key.add(glyphs.shades.charAt(shade) + " >" + least + "%");
    }
    out.println(key);
  }

  /** Returns the percentage of all pixels above which a cell has a shade. */
  private double threshold(int shade) {
    return shade == glyphs.shades.length() - 1 ? 0 : SHADE_RATIO / Math.pow(SHADE_RATIO, shade);
  }

  private char shade(double share) {
    for (int shade = 0; shade < glyphs.shades.length(); shade++) {
      if (share > threshold(shade)) {
        return glyphs.shades.charAt(shade);
      }
    }
    return ' ';
  }

  private void heading(int margin, String title, String remark) {
    out.println();
    out.println((" ".repeat(margin) + styled(BOLD, title) + "  " + remark.strip()).stripTrailing());
  }

  private void drawAxis(int margin, String name) {
    StringBuilder line = new StringBuilder(padded(String.valueOf(glyphs.corner), margin));
    StringBuilder ticks = new StringBuilder(padded(name + " ", margin));
    for (int column = 0; column < COLUMNS; column += TICK_COLUMNS) {
      line.append(glyphs.tick).repeat(glyphs.base, TICK_COLUMNS - 1);
      ticks.append(String.format(Locale.ROOT, "%-8d", column * 256 / COLUMNS));
    }
    out.println(line);
    out.println(ticks.replace(ticks.length() - 3, ticks.length(), "255"));
  }

  private static int rgbOf(float hue) {
    return Color.HSBtoRGB(hue, 0.75f, 0.88f);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", share);
  }

  private static String padded(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  /** Colours text with the nearest entry of the 6x6x6 cube in the ANSI 256-colour palette. */
  private String tinted(int rgb, String text) {
    int index = 0;
    for (int shift = 16; shift >= 0; shift -= 8) {
      index = 6 * index + Math.max(0, ((rgb >> shift & 0xFF) - 35) / 40);
    }
    return styled("38;5;" + (16 + index), text);
  }

  private String styled(String code, String text) {
    return colored ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
  }
}
