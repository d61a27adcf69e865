package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Lookup;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.Parity;
import java.util.List;

/**
 * One channel of one field. Each method gives that channel of the whole frame.
 *
 * @param rows the field's own rows
 * @param height the frame's
 */
public record Field(Line rows, Parity parity, int height) {
  /** The field of this parity in a frame's line. */
  static Field of(Line frame, Parity parity) {
    int first = parity.firstRow();
    int count = Math.max(1, (frame.height() + 1 - first) / 2);
    return new Field(frame.selectRows(count, y -> 2 * y + first), parity, frame.height());
  }

  public Line interpolated() {
    return rows.constant() == Line.VARIES
        ? wovenWith(Share.apply(Directions.of(own())).bytes())
        : wovenWith(rows);
  }

  public Line wovenWith(Line other) {
    if (rows.constant() != Line.VARIES && rows.constant() == other.constant()) {
      return Line.constant(rows.constant(), rows.width(), height);
    }
    return Line.choose(
        y -> y % 2 == parity.firstRow(),
        rows.selectRows(height, y -> y / 2),
        other.selectRows(height, y -> y / 2));
  }

  /** Adapts to motion seen in the fields before and after, and what else is known of it. */
  public Line adapted(Line previous, Line next, Line knownMotion, CombDetector comb) {
    Line penalty =
        Lookup.map(
            combing(previous, next),
            depth ->
                Math.min(
                    comb.ceiling(), Math.max(0, depth - comb.offset()) * comb.gradient() / 64));
    Motion.Evidence evidence =
        new Motion.Evidence(previous, next, this, this, missing(knownMotion), penalty);
    return wovenWith(
        Motion.blend(this, evidence, Motion.NEAR_ONLY, Share.apply(Directions.of(own())).words()));
  }

  /** Adapts to motion seen in two fields on each side. */
  Line adapted(Line previous, Line next, Field earlier, Field later, boolean diagonals) {
    if (rows.constant() != Line.VARIES) {
      return wovenWith(rows);
    }
    Line none = missing(Line.constant(0, rows.width(), 1));
    List<Line> estimates = Directions.of(own());
    Line spatial = diagonals ? Share.apply(estimates).words() : estimates.getFirst();
    return wovenWith(
        Motion.blend(
            this,
            new Motion.Evidence(previous, next, earlier, later, none, none),
            Motion.WIDE,
            spatial));
  }

  /** How far both of two other fields lie outside the rows around them. */
  Line combing(Line previous, Line next) {
    return Outside.of(around(-1), around(0), missing(previous), missing(next));
  }

  /** For each missing row, one of the field's own: -1 is that just above, and 0 that just below. */
  Line around(int index) {
    return rows.selectRows(missingRows(), y -> y + 1 - parity.firstRow() + index);
  }

  /** Rows of the other field, one for each missing row. */
  Line missing(Line other) {
    return other.selectRows(missingRows(), y -> y);
  }

  private List<Line> own() {
    return List.of(around(-2), around(-1), around(0), around(1));
  }

  private int missingRows() {
    return Math.max(1, (height + parity.firstRow()) / 2);
  }
}
