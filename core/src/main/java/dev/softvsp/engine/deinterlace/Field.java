package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.MaxOfThree;
import dev.softvsp.engine.bytes.TableLookup;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.scale.Mean;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.Parity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * One channel of one field. The de-interlacing methods return that channel of the whole frame.
 *
 * @param rows the field's own rows
 * @param height the frame's
 */
public record Field(Line rows, Parity parity, int height) {
  private static final int ONE_SIDED_DOUBT = 24;

  /** The field of this parity in a frame's line. */
  static Field of(Line frame, Parity parity) {
    int first = parity.firstRow();
    int count = Math.max(1, (frame.height() + 1 - first) / 2);
    return new Field(frame.selectRows(count, y -> 2 * y + first), parity, frame.height());
  }

  public Line interpolated() {
    return wovenWith(rows.constant() == Line.VARIES ? between() : rows);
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

  /** De-interlaces by the motion between the previous and next fields, and motion already known. */
  public Line adapted(Line previous, Line next, Line knownMotion, CombDetector comb) {
    IntUnaryOperator penalty =
        depth ->
            Math.min(comb.ceiling(), Math.max(0, depth - comb.offset()) * comb.gradient() / 64);
    Line combed = TableLookup.map(combing(previous, next), penalty);
    Line known = largest(combed, missing(knownMotion));
    return adapted(
        previous,
        next,
        this,
        this,
        TableLookup.map(known, levels -> Math.min(255, 2 * levels)),
        between());
  }

  /**
   * De-interlaces by the motion over two fields on each side. Moving areas get edge-directed
   * interpolation if {@code sharp}, and otherwise the mean of the rows above and below.
   */
  Line adapted(Line previous, Line next, Field earlier, Field later, boolean sharp) {
    return rows.constant() == Line.VARIES
        ? adapted(
            previous,
            next,
            earlier,
            later,
            Line.constant(0, rows.width(), missingRows()),
            sharp ? between() : Mean.of(around(-1), around(0)))
        : wovenWith(rows);
  }

  /**
   * De-interlaces the first or last field. With fields on one side only, any change counts for
   * more.
   */
  Line adaptedOneSided(Line neighbour, Field beyond) {
    if (rows.constant() != Line.VARIES) {
      return wovenWith(rows);
    }
    Line above = RangeGap.difference(around(-1), beyond.around(-1));
    Line below = RangeGap.difference(around(0), beyond.around(0));
    Line doubt =
        TableLookup.map(largest(above, below), change -> Math.min(255, ONE_SIDED_DOUBT * change));
    return adapted(neighbour, neighbour, beyond, beyond, doubt, between());
  }

  private static Line largest(Line first, Line second) {
    return Line.computed(
        new MaxOfThree(first.width()), first.width(), List.of(first, first, second));
  }

  private Line adapted(
      Line previous, Line next, Field earlier, Field later, Line knownDoubt, Line interpolated) {
    // Row y of these lines is for the field's row above missing row y. One more is for the row
    // below the last.
    int count = missingRows() + 1;
    List<Line> fields = new ArrayList<>();
    for (Line other : List.of(missing(previous), missing(next))) {
      fields.addAll(List.of(other.selectRows(count, y -> y - 1), other.selectRows(count, y -> y)));
    }
    for (Field field : List.of(earlier, later, this)) {
      fields.add(field.rows.selectRows(count, y -> y - parity.firstRow()));
    }
    List<Line> changes = FieldDifferences.of(fields);
    Line change = changes.get(FieldDifferences.CHANGE);
    Line detail = changes.get(FieldDifferences.DETAIL);
    List<Line> evidence =
        MotionEvidence.of(
            List.of(
                missing(change),
                missing(change.shifted(1)),
                missing(detail),
                missing(detail.shifted(1)),
                around(-1),
                around(0),
                knownDoubt));
    List<Line> inputs =
        List.of(
            evidence.get(MotionEvidence.TRUST),
            evidence.get(MotionEvidence.DOUBT),
            missing(changes.get(FieldDifferences.PREVIOUS)),
            missing(changes.get(FieldDifferences.NEXT)),
            interpolated);
    return wovenWith(Line.computed(new MotionBlend(rows.width()), rows.width(), inputs));
  }

  /**
   * Measures combing: how far both other fields' pixels lie outside the range of those above and
   * below.
   */
  Line combing(Line previous, Line next) {
    return RangeGap.of(around(-1), around(0), missing(previous), missing(next));
  }

  /**
   * For each missing row, a row of this field: index -1 is the one just above, and 0 just below.
   */
  Line around(int index) {
    return rows.selectRows(missingRows(), y -> y + 1 - parity.firstRow() + index);
  }

  /** Rows of the other field, one for each missing row. */
  Line missing(Line other) {
    return other.selectRows(missingRows(), y -> y);
  }

  private Line between() {
    return Line.computed(
        new EdgeDirected(rows.width()),
        rows.width(),
        List.of(around(-2), around(-1), around(0), around(1)));
  }

  private int missingRows() {
    return Math.max(1, (height + parity.firstRow()) / 2);
  }
}
