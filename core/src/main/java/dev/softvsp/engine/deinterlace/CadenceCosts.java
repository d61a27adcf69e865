package dev.softvsp.engine.deinterlace;

import java.util.DoubleSummaryStatistics;
import java.util.stream.LongStream;

/**
 * Says how badly each recent field fits each place in the 3:2 cycle, from its differences from the
 * fields before it. Costs are logarithms of ratios between nearby fields, so neither the picture's
 * size nor its contrast matters.
 */
final class CadenceCosts {
  /**
   * How many fields on each side are consulted. Each side holds at most one repeat of the cycle.
   */
  static final int REACH = 4;

  private static final int KEPT = 4 * REACH;
  private static final double WORST = 6;
  private static final double WORST_COMBING = 4;

  /** The weight of combing where repeats are clear: enough to settle ties and no more. */
  private static final double LEAST_WEIGHT = 0.03;

  /** How much of the least combing nearby is put down to texture, not to motion. */
  private static final double TEXTURE = 0.75;

  /** Brings ratios of plain sums to the scale of those of fourth powers. */
  private static final double CUT_WEIGHT = 4;

  /**
   * Subtracted from a cut's score, to allow for the usual difference between a frame's two fields.
   */
  private static final double CUT_MARGIN = 0.5;

  /**
   * Two sums over a histogram of differences.
   *
   * @param peaks the sum of fourth powers, in which a small moving object shows above noise. It
   *     includes a tiny constant, so that ratios are finite.
   * @param area the sum of the values, in which a cut shows above a bright object's motion. Each
   *     pixel adds a quarter of a level, so that a speck is never taken for a cut.
   */
  private record Difference(double peaks, double area) {
    static Difference of(long[] counts) {
      double peaks = 0.001;
      double area = 0;
      for (int value = 0; value < counts.length; value++) {
        peaks += (double) value * value * value * value * counts[value];
        area += (value + 0.25) * counts[value];
      }
      return new Difference(peaks, area);
    }
  }

  private final Difference[] combings = new Difference[KEPT];
  private final Difference[] changes = new Difference[KEPT];
  private long size;

  long size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  void add(long[] combing, long[] change) {
    combings[(int) (size % KEPT)] = Difference.of(combing);
    changes[(int) (size % KEPT)] = Difference.of(change);
    size++;
  }

  /** How badly a field repeats the one two before. An exact repeat gives 0. */
  double asRepeat(long field) {
    return Math.min(Math.log(change(field).peaks / changesNear(field).getMin()), WORST);
  }

  /**
   * How badly a field weaves with the one before. Combing misleads when the picture drifts by a row
   * a frame, as the wrong fields then match best. So it counts only as far as no field repeats.
   */
  double asPartner(long field) {
    double smoothest = Math.min(combing(field - 1).peaks, combing(field + 1).peaks);
    DoubleSummaryStatistics near = changesNear(field);
    double weight = near.getCount() == 0 ? 1 : near.getMin() / near.getAverage();
    return Math.max(weight, LEAST_WEIGHT)
        * Math.clamp(Math.log(combing(field).peaks / smoothest), 0, WORST_COMBING);
  }

  /**
   * How surely a new shot starts at a field: both parities change at once, and the weave combs, far
   * more than just before and after.
   */
  double cutAt(long field) {
    if (field < 3 || field + 2 >= size) {
      return 0;
    }
    double jump =
        Math.min(change(field).area, change(field + 1).area)
            / Math.max(change(field - 1).area, change(field + 2).area);
    double before = combing(field - 1).area;
    double here = combing(field).area;
    double after = combing(field + 1).area;
    double texture = TEXTURE * Math.min(here, Math.min(before, after));
    double comb = (here - texture) / (Math.max(before, after) - texture);
    return Math.clamp(CUT_WEIGHT * Math.log(Math.min(jump, comb)) - CUT_MARGIN, 0, WORST);
  }

  /**
   * The changes of the fields around one. The first two have none, so near them it looks further
   * on.
   */
  private DoubleSummaryStatistics changesNear(long field) {
    long first = Math.max(2, field - REACH);
    long last = Math.min(size - 1, Math.max(field, first) + REACH);
    return LongStream.rangeClosed(first, last)
        .mapToDouble(near -> change(near).peaks)
        .summaryStatistics();
  }

  private Difference change(long field) {
    return changes[(int) (field % KEPT)];
  }

  /** A field's combing, or that of the nearest field for which it is known. */
  private Difference combing(long field) {
    return combings[(int) (Math.clamp(field, 1, size - 1) % KEPT)];
  }
}
