package dev.softvsp.cli.histogram;

import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.histogram.HueAreas;
import dev.softvsp.histogram.HueHistogram;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.HeatMapStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws a heading, then a chart for each unit. Only this class uses the chart library. */
record Plot(HistogramLabels labels, HistogramTotals totals) {
  static final int WIDTH = 1100;
  private static final int HEADING_HEIGHT = 72;
  private static final int CHART_HEIGHT = 420;
  private static final int PADDING = 16;
  private static final int FILL_ALPHA = 0x40000000;
  private static final Color INK = new Color(0x24292F);
  private static final Color FAINT_INK = new Color(0x57606A);
  private static final Color RULE = new Color(0xDDE1E6);
  private static final List<String> HUES =
      List.of("red", "yellow", "green", "cyan", "blue", "magenta");

  /** The map's scale runs from this power of ten, in percent. */
  private static final double LEAST_EXPONENT = -3;

  static int height(HistogramLabels labels) {
    int charts = (labels.channels().isEmpty() ? 0 : 1) + (labels.hasHgt() ? 1 : 0);
    return HEADING_HEIGHT + charts * CHART_HEIGHT;
  }

  /** Fails, in one of several ways, where the system has no fonts. */
  static void loadFonts() {
    font(Font.PLAIN, 1).getStringBounds("0", new FontRenderContext(null, true, true));
  }

  private static Font font(int style, int size) {
    return new Font(Font.SANS_SERIF, style, size);
  }

  BufferedImage draw() {
    BufferedImage image = new BufferedImage(WIDTH, height(labels), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    drawHeading(graphics);
    if (!labels.channels().isEmpty()) {
      paint(channelChart(), graphics, HEADING_HEIGHT);
    }
    if (labels.hasHgt()) {
      paint(hueChart(), graphics, image.getHeight() - CHART_HEIGHT);
    }
    graphics.dispose();
    return image;
  }

  /** XChart does not restore the clip, so each chart gets its own graphics context. */
  private static void paint(Chart<?, ?> chart, Graphics2D graphics, int top) {
    Graphics2D panel = (Graphics2D) graphics.create(0, top, WIDTH, CHART_HEIGHT);
    chart.paint(panel, WIDTH, CHART_HEIGHT);
    panel.dispose();
  }

  private void drawHeading(Graphics2D graphics) {
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, WIDTH, HEADING_HEIGHT);
    graphics.setColor(INK);
    graphics.setFont(font(Font.BOLD, 20));
    String name = labels.name();
    graphics.drawString(Terminal.printable(name.substring(name.lastIndexOf('/') + 1)), PADDING, 34);
    graphics.setColor(FAINT_INK);
    graphics.setFont(font(Font.PLAIN, 14));
    graphics.drawString(totals.describe(labels), PADDING, 58);
  }

  private XYChart channelChart() {
    XYChart chart = new XYChart(WIDTH, CHART_HEIGHT);
    chart.setTitle("HGO: " + totals.channel(0).bins() + " bins");
    chart.setXAxisTitle("Value");
    chart.setYAxisTitle("Pixels in the bin (%)");
    style(chart.getStyler());
    chart.getStyler().setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Area);
    chart.getStyler().setLegendPosition(Styler.LegendPosition.OutsideS);
    chart.getStyler().setLegendLayout(Styler.LegendLayout.Horizontal);
    chart.getStyler().setPlotContentSize(0.97);
    chart.getStyler().setYAxisMin(0.0);
    for (int index = 0; index < labels.channels().size(); index++) {
      if (labels.channels().get(index).isDrawn()) {
        addSteps(chart, labels.channels().get(index), totals.channel(index));
      }
    }
    return chart;
  }

  /** Adds a histogram's outline, with both corners of each bin. */
  private static void addSteps(XYChart chart, ChannelLabel channel, SummedHistogram summed) {
    double[] values = new double[2 * summed.bins()];
    double[] shares = new double[values.length];
    for (int corner = 0; corner < values.length; corner++) {
      values[corner] = Math.clamp(Math.ceilDiv(corner, 2) * summed.binWidth() - 0.5, 0, 255);
      shares[corner] = 100 * summed.pixels(corner / 2) / Math.max(1, summed.pixels());
    }
    String summary = summed.summary().isEmpty() ? "" : ": " + summed.summary();
    XYSeries series = chart.addSeries(channel.name() + summary, values, shares);
    series.setMarker(SeriesMarkers.NONE);
    series.setLineStyle(new BasicStroke(1.6f));
    series.setLineColor(new Color(channel.rgb()));
    series.setFillColor(new Color(FILL_ALPHA | channel.rgb(), true));
  }

  /** The scale is logarithmic, as one or two cells often hold most of a picture. */
  private HeatMapChart hueChart() {
    List<Number[]> cells = new ArrayList<>();
    List<String> areas = new ArrayList<>();
    for (int row = 0; row < HueAreas.COUNT; row++) {
      int area = HueAreas.COUNT - 1 - row;
      SummedHistogram summed = totals.area(area);
      double whole = totals.hueShare(summed.pixels());
      areas.add(
          String.format(Locale.ROOT, "%s%s, %.1f%%", labels.areaLabel(area), hueName(area), whole));
      for (int bin = 0; bin < summed.bins(); bin++) {
        double exponent = Math.log10(totals.hueShare(summed.pixels(bin)));
        cells.add(new Number[] {bin, row, Math.max(LEAST_EXPONENT, exponent)});
      }
    }
    // Without a theme the library draws no labels.
    HeatMapChart chart = new HeatMapChart(WIDTH, CHART_HEIGHT, Styler.ChartTheme.XChart);
    String summary = totals.saturation().summary();
    chart.setTitle("HGT: share of pixels by hue and saturation");
    chart.setXAxisTitle("Saturation" + (summary.isEmpty() ? "" : " (" + summary + ")"));
    chart.setYAxisTitle("Hue area");
    styleMap(chart.getStyler());
    List<Integer> saturations =
        IntStream.range(0, HueHistogram.COLUMNS).mapToObj(bin -> 8 * bin).toList();
    chart.addSeries("pixels", saturations, areas, cells);
    return chart;
  }

  /** Names an area's colour, unless it is too wide to have one. */
  private String hueName(int area) {
    return labels
        .areaHue(area)
        .map(hue -> " (" + HUES.get(Math.round(hue * HUES.size()) % HUES.size()) + ")")
        .orElse("");
  }

  private static void styleMap(HeatMapStyler styler) {
    style(styler);
    styler.setPlotContentSize(0.99);
    // This spaces the rows' labels too, so it must be less than a row's height.
    styler.setXAxisTickMarkSpacingHint(36);
    styler.setPlotGridLinesVisible(false);
    styler.setAxisTickLabelsFont(font(Font.PLAIN, 12));
    styler.setMin(LEAST_EXPONENT).setMax(2);
    styler.setRangeColors(
        IntStream.of(0xF6F8FA, 0xDDF1B5, 0x8FD3BC, 0x2A9DC0, 0x2A4FA2, 0x14093A)
            .mapToObj(Color::new)
            .toArray(Color[]::new));
    styler.setPiecewise(true).setSplitNumber(10);
    styler.setHeatMapDecimalValueFormatter(Plot::percentAt);
  }

  private static String percentAt(double exponent) {
    if (exponent <= LEAST_EXPONENT) {
      return "0%";
    }
    BigDecimal percent = new BigDecimal(Math.pow(10, exponent), new MathContext(2));
    return percent.stripTrailingZeros().toPlainString() + "%";
  }

  private static void style(AxesChartStyler styler) {
    styler.setLocale(Locale.ROOT);
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setChartFontColor(INK);
    styler.setChartPadding(PADDING);
    styler.setChartTitleFont(font(Font.BOLD, 15));
    styler.setChartTitlePadding(10);
    styler.setAxisTitleFont(font(Font.PLAIN, 14));
    styler.setAxisTickLabelsFont(font(Font.PLAIN, 13));
    styler.setAxisTickLabelsColor(FAINT_INK);
    styler.setAxisTicksLineVisible(false);
    styler.setAxisTicksMarksVisible(false);
    styler.setPlotTicksMarksVisible(false);
    styler.setLegendFont(font(Font.PLAIN, 13));
    styler.setLegendBorderColor(Color.WHITE);
    styler.setPlotBorderColor(RULE);
    styler.setPlotGridLinesColor(RULE);
    styler.setPlotGridLinesStroke(new BasicStroke(1));
  }
}
