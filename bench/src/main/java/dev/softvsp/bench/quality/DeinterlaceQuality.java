package dev.softvsp.bench.quality;

import dev.softvsp.bench.pictures.Clip;
import dev.softvsp.bench.pictures.Pan;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Scan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Interlaces progressive clips and simulated pans over photographs, and compares each
 * de-interlacer's output with the original.
 */
@Command(
    name = "deinterlace",
    description = "Prints adaptive mode's PSNR beside that of 2d, bwdif and yadif.")
public final class DeinterlaceQuality implements Runnable {
  private static final List<Pan> PANS =
      List.of(
          new Pan(0.5, 0),
          new Pan(1, 0),
          new Pan(3, 0),
          new Pan(0, 0.25),
          new Pan(0, 0.5),
          new Pan(0, 1),
          new Pan(0, 2),
          new Pan(1.5, 0.75),
          new Pan(-2.25, -1.5));
  private static final int PAN_PICTURES = 24;

  /** Room for the fastest pan's travel. */
  private static final int MARGIN = 3 * PAN_PICTURES;

  private static final int SMALLEST_PHOTO = 2 * MARGIN;
  private static final Comparator<DeinterlaceScore> BY_GAP =
      Comparator.comparingDouble(DeinterlaceScore::gap);

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Progressive clips and photographs.")
  private List<Path> files = List.of();

  @Option(names = "--frames", paramLabel = "N", description = "Frames of each clip. Default: 240.")
  private int frames = 240;

  @Option(names = "--each-pan", description = "Give every pan a row too.")
  private boolean eachPan;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final StringBuilder table = new StringBuilder();
  private final List<DeinterlaceScore> rows = new ArrayList<>();
  private final List<DeinterlaceScore> runs = new ArrayList<>();

  @Override
  public void run() {
    if (frames < 2) {
      throw new IllegalArgumentException("--frames is " + frames + "; it must be 2 or more");
    }
    files.forEach(this::measure);
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("nothing was measured");
    }
    addRow(DeinterlaceScore.mean("**Mean**", rows), "");
    DeinterlaceScore worst = Collections.min(runs, BY_GAP);
    System.out.printf(
        Locale.ROOT,
        """
        | Source | Adaptive | 2d | bwdif | yadif | Gap | Worst pan |
        |---|--:|--:|--:|--:|--:|---|
        %s
        A gap is to the better of 2d and bwdif. The worst is %+.2f dB, on %s.
        Figures are luma PSNR in dB at field rate, on up to %d frames of each clip.
        A photograph's row is the mean of %d pans of %d fields, given as pixels a field (right, down).
        """,
        table,
        worst.gap(),
        worst.source(),
        frames,
        PANS.size(),
        PAN_PICTURES);
  }

  private void measure(Path file) {
    Clip clip = ClipDecoder.read(file, frames);
    Frame first = clip.pictures().getFirst();
    boolean photo = clip.pictures().size() == 1;
    if (photo && Math.min(first.layout().width(), first.layout().height()) < SMALLEST_PHOTO) {
      System.err.printf("bench: skipping %s; a pan needs %d pixels a side%n", file, SMALLEST_PHOTO);
      return;
    }
    for (Scan order : List.of(Scan.TOP_FIELD_FIRST, Scan.BOTTOM_FIELD_FIRST)) {
      String name =
          file.getFileName() + (order == Scan.TOP_FIELD_FIRST ? ", top first" : ", bottom first");
      if (photo) {
        measurePans(name, first, order);
      } else {
        DeinterlaceScore score = DeinterlaceScore.of(name, clip, order);
        runs.add(score);
        rows.add(score);
        addRow(score, "");
      }
    }
  }

  private void measurePans(String name, Frame photo, Scan order) {
    int width = photo.layout().width() - MARGIN;
    int height = photo.layout().height() - MARGIN;
    var scores = new ArrayList<DeinterlaceScore>();
    for (Pan pan : PANS) {
      Clip clip = pan.over(photo, width, height, PAN_PICTURES);
      scores.add(DeinterlaceScore.of(name + ", pan " + pan, clip, order));
    }
    DeinterlaceScore worst = Collections.min(scores, BY_GAP);
    runs.addAll(scores);
    rows.add(DeinterlaceScore.mean(name, scores));
    addRow(
        rows.getLast(),
        String.format(Locale.ROOT, "%+.2f at %s", worst.gap(), PANS.get(scores.indexOf(worst))));
    if (eachPan) {
      scores.forEach(score -> addRow(score, ""));
    }
  }

  private void addRow(DeinterlaceScore score, String worstPan) {
    table.append(
        String.format(
            Locale.ROOT,
            "| %s | %.2f | %.2f | %.2f | %.2f | %+.2f | %s |%n",
            score.source().replace("|", "\\|"),
            score.ours(),
            score.spatial(),
            score.bwdif(),
            score.yadif(),
            score.gap(),
            worstPan));
  }
}
