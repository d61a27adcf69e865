package dev.softvsp.engine.deinterlace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Inverse telecine: groups fields into the film frames that 3:2 pull-down made them from.
 *
 * <p>Each field has one of five places in the cycle: three for one frame, then two for the next.
 * The Viterbi algorithm finds the sequence of places, called a run, with the lowest {@link
 * CadenceCosts}. The main cost is for a field that should be a repeat and is not. Breaking the
 * cycle, as an edit does, has a cost too: where repeats are clear, combing alone cannot outweigh
 * it.
 *
 * <p>A still picture fits every run, so the cheapest may change once something moves. Each run
 * numbers its own frames, and output goes on from the same number, so none is lost or doubled.
 */
public final class Cadence {
  /** The fields that must follow a frame before it is given. */
  private static final int LOOKAHEAD = 12;

  /** How many of the latest fields a frame may come from. */
  private static final int HISTORY = 20;

  /** The most frames given at once before the end, which callers' buffers are sized for. */
  private static final int MAX_BURST = 2;

  private static final double BREAK = 2.5;
  private static final double BREAK_AT_CUT = 1;

  /** The cost of a break that leaves a field without a partner. */
  private static final double LONE = 0.25;

  /** Settles a tie at the start of a stream, in favour of the earlier place. */
  private static final double TIE = 1e-6;

  private static final double FRAMES_PER_FIELD = 0.4;

  /** How many frames the output may run behind or ahead before a break adds or drops one. */
  private static final double MAX_DRIFT = 1.5;

  /** The fields of one film frame, and its number in the output. */
  public record Group(long number, long first, int fields) {}

  /**
   * The cheapest run that ends in each place of the cycle. {@code lateSecond} is the second field
   * of three whose first was cut away.
   */
  private record Runs(Run first, Run second, Run lateSecond, Run third, Run fourth, Run fifth) {
    Stream<Run> all() {
      return Stream.of(first, second, lateSecond, third, fourth, fifth);
    }
  }

  private static final Runs START =
      new Runs(
          Run.at(0),
          Run.at(Double.POSITIVE_INFINITY),
          Run.at(2 * TIE),
          Run.at(3 * TIE),
          Run.at(TIE),
          Run.at(4 * TIE));

  private final CadenceCosts fields = new CadenceCosts();

  /** The runs through the fields whose neighbours are all known. */
  private Runs settled = START;

  private long firstUnsettled = 1;
  private long nextNumber;
  private long lastFirst;

  /**
   * Takes the histograms of the next field. Those that need a field before the first are ignored.
   *
   * @param combing the combing when it is woven with the previous field
   * @param change its differences from the field two before, which has the same parity
   */
  public void add(long[] combing, long[] change) {
    fields.add(combing, change);
    // Field 1 has no change of its own, so its costs look as far ahead as those of field 2.
    while (Math.max(firstUnsettled, 2) + CadenceCosts.REACH < fields.size()) {
      settled = extend(settled, firstUnsettled++);
    }
  }

  /** The first field that a frame may still come from. */
  public long firstNeeded() {
    return fields.size() - HISTORY;
  }

  public void clear() {
    fields.clear();
    settled = START;
    firstUnsettled = 1;
    nextNumber = 0;
    lastFirst = 0;
  }

  /** The frames to give, of those that enough is known about; at the end, that is all of them. */
  public List<Group> decide(boolean end) {
    Runs runs = settled;
    for (long field = firstUnsettled; field < fields.size(); field++) {
      runs = extend(runs, field);
    }
    Run best = cheapest(runs.all());
    List<Group> frames = new ArrayList<>();
    for (Group group : (end ? best.ended(fields.size()) : best).frames) {
      boolean fresh =
          group.number >= nextNumber && group.first >= Math.max(lastFirst, firstNeeded());
      boolean hasLookahead = group.first + group.fields + LOOKAHEAD <= fields.size();
      if (fresh && (end || (hasLookahead && frames.size() < MAX_BURST))) {
        frames.add(group);
        nextNumber = group.number + 1;
        lastFirst = group.first;
      }
    }
    return frames;
  }

  private Runs extend(Runs runs, long field) {
    double cut = fields.cutAt(field);
    double join = fields.asPartner(field) + cut;
    double repeat = field < 2 ? 0 : fields.asRepeat(field);
    Run broken =
        cheapest(runs.all().map(run -> run.brokenAt(field)))
            .plus(Math.max(BREAK - cut, BREAK_AT_CUT));
    Run lone = broken.plus(LONE);
    return new Runs(
        cheapest(Stream.of(runs.fifth.partedAt(field), broken)),
        runs.first.plus(join),
        broken,
        cheapest(Stream.of(runs.second.plus(join + repeat), runs.lateSecond.plus(join), lone)),
        cheapest(Stream.of(runs.third.partedAt(field), broken)),
        cheapest(Stream.of(runs.fourth.plus(join), lone)));
  }

  private static Run cheapest(Stream<Run> runs) {
    return runs.min(Comparator.comparingDouble(Run::cost)).orElseThrow();
  }

  /**
   * A way to group the fields so far.
   *
   * @param open the first field of the group that is not yet complete
   * @param count the frames before that group, and {@code frames} the latest of them
   */
  private record Run(double cost, long open, long count, List<Group> frames) {
    static Run at(double cost) {
      return new Run(cost, 0, 0, List.of());
    }

    Run plus(double extra) {
      return new Run(cost + extra, open, count, frames);
    }

    /**
     * Ends a frame within the cycle. A lone field is output only if the output is running behind.
     */
    Run partedAt(long field) {
      return closed(field, field - open > 1 || framesBehind(field) >= MAX_DRIFT);
    }

    /**
     * Ends a frame at a break in the cycle. Only here may a whole frame be dropped to keep time.
     */
    Run brokenAt(long field) {
      return field - open > 1
          ? closed(field, framesBehind(field) > -MAX_DRIFT)
          : partedAt(field).plus(LONE);
    }

    Run ended(long size) {
      return closed(size, size - open > (count == 0 ? 0 : 1));
    }

    private double framesBehind(long field) {
      return field * FRAMES_PER_FIELD - count;
    }

    private Run closed(long end, boolean shown) {
      if (!shown) {
        return new Run(cost, end, count, frames);
      }
      List<Group> latest = new ArrayList<>(frames);
      latest.removeIf(group -> group.first < end - HISTORY);
      latest.add(new Group(count, open, (int) (end - open)));
      return new Run(cost, end, count + 1, latest);
    }
  }
}
