package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * Estimates a missing row from the fields before and after. It is trusted as far as there is
 * vertical detail that interpolation would miss, and doubted as far as anything moves. In a still
 * picture the doubt is 0 and the estimate exact. The outputs are the last three inputs of a {@link
 * Share}.
 *
 * <p>The inputs are, in pairs: the rows above and below in this field, two fields before, and two
 * after; the previous and next fields' rows here, two above and two below; and two further measures
 * of motion, in levels.
 *
 * @param weights what a difference between previous and next counts for: here, and two rows away
 */
public record Motion(int width, Weights weights) implements Kernel {
  /** With the fields two away to judge by. */
  static final Weights WIDE = new Weights(4, 1);

  /** Without them. */
  static final Weights NEAR_ONLY = new Weights(5, 4);

  /** The trust in a flat area; trust and doubt are in eighths of a level. */
  public static final int FLAT = 8;

  /** See {@link Motion}. */
  public record Weights(int here, int nearby) {}

  record Evidence(
      Line previous, Line next, Field earlier, Field later, Line history, Line combing) {}

  static Line blend(Field field, Evidence evidence, Weights weights, Line spatial) {
    List<Line> inputs = new ArrayList<>();
    for (Field each : List.of(field, evidence.earlier, evidence.later)) {
      inputs.addAll(List.of(each.around(-1), each.around(0)));
    }
    for (int shift : new int[] {0, -1, 1}) {
      inputs.add(field.missing(evidence.previous).shifted(shift));
      inputs.add(field.missing(evidence.next).shifted(shift));
    }
    inputs.addAll(List.of(evidence.history, evidence.combing));
    int words = spatial.width();
    List<Line> estimates = new ArrayList<>(List.of(spatial));
    estimates.addAll(
        new Stage.Compute(new Motion(words / 2, weights), inputs, words, words, words).outputs());
    return Share.apply(estimates).bytes();
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    for (int x = 0; x < width; x++) {
      int bend = 2 * sum(rows, 0, x) - sum(rows, 2, x) - sum(rows, 4, x);
      int detail = Math.abs(2 * sum(rows, 6, x) - sum(rows, 8, x) - sum(rows, 10, x));
      int far = gap(rows, 0, 2, x) + gap(rows, 1, 3, x) + gap(rows, 0, 4, x) + gap(rows, 1, 5, x);
      int near =
          weights.here * gap(rows, 6, 7, x)
              + weights.nearby * (gap(rows, 8, 9, x) + gap(rows, 10, 11, x));
      Words.set(memory, rows.out()[0], x, 8 * sum(rows, 6, x) + ((5 * bend) >> 3));
      Words.set(memory, rows.out()[1], x, 2 * (detail + gap(rows, 0, 1, x)) + FLAT);
      Words.set(memory, rows.out()[2], x, near + 2 * far + 4 * sum(rows, 12, x));
    }
  }

  private static int sum(Rows rows, int pair, int x) {
    return (rows.memory()[rows.in()[pair] + x] & 0xFF)
        + (rows.memory()[rows.in()[pair + 1] + x] & 0xFF);
  }

  private static int gap(Rows rows, int first, int second, int x) {
    return Math.abs(
        (rows.memory()[rows.in()[first] + x] & 0xFF)
            - (rows.memory()[rows.in()[second] + x] & 0xFF));
  }
}
