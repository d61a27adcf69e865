package dev.softvsp.bench.sweep;

import dev.softvsp.bench.harness.JvmMode;
import dev.softvsp.bench.harness.Jvms;
import dev.softvsp.bench.harness.MarkdownTable;
import dev.softvsp.engine.vector.VectorKernels;
import java.awt.Color;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategoryChartBuilder;
import org.knowm.xchart.style.Styler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * Summarises the libyuv sweep by kind of call: without SIMD flags, and at each SIMD width that this
 * processor has.
 */
@Command(
    name = "overview",
    description = "Runs the sweep with and without the vector flag, and sums it up.")
public final class Overview implements Callable<Integer> {
  private static final String ALL = "All";
  private static final Color[] COLORS = {
    new Color(0x9AA5B1), new Color(0x2F6FBA), new Color(0x14365D)
  };

  @Option(names = "--chart", paramLabel = "FILE", description = "Draw the table as a PNG too.")
  private @Nullable Path chartFile;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Map<String, Map<String, List<Sweep.Result>>> columns = new LinkedHashMap<>();
    for (Map.Entry<String, JvmMode> mode : modes()) {
      columns.put(mode.getKey(), byKind(sweep(mode.getValue())));
    }
    printTable(columns);
    if (chartFile != null) {
      ImageIO.write(BitmapEncoder.getBufferedImage(chart(columns)), "png", chartFile.toFile());
    }
    return 0;
  }

  private static List<Map.Entry<String, JvmMode>> modes() {
    var modes = new ArrayList<>(List.of(Map.entry("No flag", JvmMode.PLAIN)));
    if (!System.getProperty("os.arch").matches("amd64|x86_64") || VectorKernels.bits() < 256) {
      modes.add(Map.entry("Vector flag", JvmMode.VECTOR));
      return modes;
    }
    modes.add(Map.entry("AVX2", JvmMode.AVX2));
    if (VectorKernels.bits() > 256) {
      modes.add(Map.entry("AVX-512", JvmMode.VECTOR));
    }
    return modes;
  }

  /** Returns the lines that a sweep prints, and shows them on stderr as they come. */
  private List<String> sweep(JvmMode mode) throws IOException, InterruptedException {
    List<String> command =
        Jvms.command(
            mode, null, spec.root().userObject().getClass(), List.of("sweep", "--in-this-jvm"));
    Process process = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
    List<String> lines = new ArrayList<>();
    try (var output = process.inputReader()) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        System.err.println(line);
        lines.add(line);
      }
    }
    Jvms.requireSuccess(process, command);
    return lines;
  }

  /** Groups the rows of a sweep's table, and ends with a group of them all. */
  static Map<String, List<Sweep.Result>> byKind(List<String> lines) {
    Map<String, String> kinds = new HashMap<>();
    SweepCase.roundRobin(LibyuvCalls.all())
        .forEach(subject -> kinds.put(subject.name(), subject.call().kind()));
    Map<String, List<Sweep.Result>> groups = new LinkedHashMap<>();
    List<Sweep.Result> all = new ArrayList<>();
    for (String line : lines) {
      String[] cells = line.split(" ?\\| ?", -1);
      String kind = cells.length > 1 ? kinds.get(cells[1]) : null;
      if (kind != null) {
        all.add(
            new Sweep.Result(
                cells[1], Double.parseDouble(cells[1 + Sweep.COLUMNS.indexOf("Ratio")])));
        groups.computeIfAbsent(kind, _ -> new ArrayList<>()).add(all.getLast());
      }
    }
    groups.put(ALL, all);
    return groups;
  }

  private static void printTable(Map<String, Map<String, List<Sweep.Result>>> columns)
      throws IOException {
    var table =
        new MarkdownTable(
            "Our time over libyuv's",
            Stream.concat(Stream.of("Calls"), columns.keySet().stream()).toArray(String[]::new));
    columns
        .values()
        .iterator()
        .next()
        .forEach(
            (kind, results) ->
                table.row(
                    Stream.concat(
                            Stream.of(kind + " (" + results.size() + ")"),
                            columns.values().stream()
                                .map(
                                    groups ->
                                        MarkdownTable.format(
                                            "%.1f",
                                            Sweep.mean(Objects.requireNonNull(groups.get(kind))))))
                        .toArray()));
    table.end(
        columns.entrySet().stream()
                .map(
                    column ->
                        column.getKey()
                            + ": "
                            + Sweep.summary(Objects.requireNonNull(column.getValue().get(ALL)))
                            + "\n")
                .collect(Collectors.joining())
            + Jvms.describe()
            + ". Figures are geometric means.");
  }

  private static CategoryChart chart(Map<String, Map<String, List<Sweep.Result>>> columns) {
    CategoryChart chart =
        new CategoryChartBuilder()
            .width(960)
            .height(420)
            .title("Time over libyuv's, on one thread (lower is better; 1 is level)")
            .build();
    chart
        .getStyler()
        .setLabelsVisible(true)
        .setYAxisMin(0.0)
        .setXAxisLabelRotation(30)
        .setXAxisTickMarkSpacingHint(1)
        .setPlotGridVerticalLinesVisible(false)
        .setPlotBorderVisible(false)
        .setDecimalPattern("0.0")
        .setLegendPosition(Styler.LegendPosition.OutsideE)
        .setChartBackgroundColor(Color.WHITE)
        .setSeriesColors(COLORS);
    columns.forEach(
        (mode, groups) ->
            chart.addSeries(
                mode,
                List.copyOf(groups.keySet()),
                groups.values().stream().map(Sweep::mean).toList()));
    return chart;
  }
}
