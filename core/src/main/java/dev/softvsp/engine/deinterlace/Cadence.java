package dev.softvsp.engine.deinterlace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Groups fields into the film frames that 3:2 pull-down made them from.
 *
 * <p>Each field has one of five places in the cycle: three of one frame, then two of the next. The
 * cheapest run of places through the fields ahead (by the Viterbi algorithm) is taken. A field
 * costs little if it fits its place, and breaking the cycle, as a cut does, costs a fixed amount.
 */
public final class Cadence {
  private static final int PLACES = 5;
  private static final int SECOND_FRAME = 3;
  private static final int UNKNOWN = -1;
  private static final int LOOKAHEAD = 14;
  private static final int NEIGHBOURS = 2;

  /** How much of the lowest measure nearby is put down to texture and noise, not to motion. */
  private static final double TEXTURE = 0.9;

  private static final double BREAK = 1.5;

  /**
   * The reward for joining fields that fit, so that a break is not put where it would part them.
   */
  private static final double PAIRING = 0.3;

  private static final double FRAMES_PER_FIELD = 0.4;

  /** How many frames the output may be behind or ahead before one is made up or dropped. */
  private static final double SLIP = 1.5;

  /**
   * How unlike the fields before it a field is; NaN where there is no such field.
   *
   * @param combing when woven with the one before
   * @param change from the one before that
   */
  public record Likeness(double combing, double change) {}

  /** The fields of one film frame. */
  public record Group(long first, int fields) {}

  /** The undecided fields, after a few decided ones that serve as neighbours. */
  private final List<Likeness> fields = new ArrayList<>();

  private int kept;
  private long firstUndecided;
  private int lastPlace = UNKNOWN;
  private long framesGiven;

  /** The mean square of a histogram's values, and a little more, so that ratios are finite. */
  public static double energy(long[] counts) {
    double squares =
        IntStream.range(0, counts.length).mapToDouble(v -> (double) v * v * counts[v]).sum();
    return squares / Arrays.stream(counts).sum() + 0.01;
  }

  public void add(Likeness field) {
    fields.add(field);
  }

  public long firstUndecided() {
    return firstUndecided;
  }

  public void clear() {
    fields.clear();
    kept = 0;
    firstUndecided = 0;
    lastPlace = UNKNOWN;
    framesGiven = 0;
  }

  /** The frames to give, of those that enough is known about; at the end, that is all of them. */
  public List<Group> decide(boolean end) {
    List<Group> frames = new ArrayList<>();
    while (fields.size() - kept > (end ? 0 : LOOKAHEAD)) {
      Step step = cheapestRun();
      Group group = new Group(firstUndecided, step.firstGroup);
      firstUndecided += group.fields;
      lastPlace = step.firstGroupEnd;
      kept += group.fields;
      for (; kept > NEIGHBOURS; kept--) {
        fields.removeFirst();
      }
      // A lone field is half a frame, worth showing only to keep time, or if there is nothing else.
      double owed = firstUndecided * FRAMES_PER_FIELD - framesGiven;
      boolean onlyChance = end && framesGiven == 0 && fields.size() == kept;
      if (group.fields > 1 ? owed > -SLIP : owed >= SLIP || onlyChance) {
        frames.add(group);
        framesGiven++;
      }
    }
    return frames;
  }

  /**
   * A run of places.
   *
   * @param firstGroup the fields of its first group, and {@code firstGroupEnd} the last one's place
   * @param lastGroup the fields of its last group so far
   */
  private record Step(
      double cost, int firstGroup, int firstGroupEnd, boolean inFirstGroup, int lastGroup) {
    Step then(double extra, int place, boolean continues) {
      boolean grows = inFirstGroup && (continues || firstGroup == 0);
      return new Step(
          cost + extra,
          firstGroup + (grows ? 1 : 0),
          grows ? place : firstGroupEnd,
          grows,
          continues ? lastGroup + 1 : 1);
    }
  }

  private Step cheapestRun() {
    Step[] runs = new Step[PLACES];
    Arrays.setAll(
        runs,
        place ->
            new Step(lastPlace == UNKNOWN || place == lastPlace ? 0 : BREAK, 0, UNKNOWN, true, 0));
    for (int i = kept; i < fields.size(); i++) {
      Step cheapest = cheapest(runs);
      Step[] next = new Step[PLACES];
      for (int place = 0; place < PLACES; place++) {
        boolean continues = place != 0 && place != SECOND_FRAME && i > kept;
        Step before = runs[(place + PLACES - 1) % PLACES];
        Step inCycle =
            before.then(continues ? misfit(i, before.lastGroup > 1) : 0, place, continues);
        next[place] = cheapest(inCycle, cheapest.then(BREAK, place, false));
      }
      runs = next;
    }
    return cheapest(runs);
  }

  private static Step cheapest(Step... runs) {
    return Stream.of(runs).min(Comparator.comparingDouble(Step::cost)).orElseThrow();
  }

  /**
   * How badly a field joins the one before, and if it would be a third, repeats the one before
   * that. Measures are taken relative to their neighbours' by rank, which a cut cannot upset.
   */
  private double misfit(int field, boolean repeats) {
    double[] combing = sortedNear(field, Likeness::combing);
    double texture = TEXTURE * combing[0];
    double ofGoodPair = combing[Math.min(1, combing.length - 1)];
    double cost =
        Math.clamp(Math.log((fields.get(field).combing - texture) / (ofGoodPair - texture)), 0, 4);
    if (repeats) {
      double[] change = sortedNear(field, Likeness::change);
      // A repeat must change less than half as much as is usual to count in its favour.
      cost += Math.clamp(Math.log(2 * fields.get(field).change / change[change.length / 2]), -2, 1);
    }
    return cost - PAIRING;
  }

  private double[] sortedNear(int field, ToDoubleFunction<Likeness> measure) {
    return fields
        .subList(Math.max(0, field - NEIGHBOURS), Math.min(fields.size(), field + NEIGHBOURS + 1))
        .stream()
        .mapToDouble(measure)
        .filter(value -> !Double.isNaN(value))
        .sorted()
        .toArray();
  }
}
