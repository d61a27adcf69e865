package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.List;

/**
 * What {@link Motion} needs to know about one of a field's own rows and the missing rows on either
 * side of it. Both of those use it, so each difference is worked out once.
 */
public record Changes(int width) implements Kernel {
  // The inputs: the missing rows in the fields before and after, then the own row in three fields.
  public static final int PREVIOUS_ABOVE = 0;
  public static final int PREVIOUS_BELOW = 1;
  public static final int NEXT_ABOVE = 2;
  public static final int NEXT_BELOW = 3;
  public static final int EARLIER = 4;
  public static final int LATER = 5;
  public static final int OWN = 6;

  /** The output that adds up how much the three rows change over time, to at most 255. */
  public static final int CHANGE = 0;

  /** The output with the gap between the previous field's two rows. */
  public static final int PREVIOUS_DETAIL = 1;

  /** The same for the next field. */
  public static final int NEXT_DETAIL = 2;

  /** The output that repeats the previous field's lower row, so that frames are read once. */
  public static final int PREVIOUS = 3;

  /** The same for the next field. */
  public static final int NEXT = 4;

  static List<Line> of(List<Line> inputs) {
    int width = inputs.getFirst().width();
    return new Stage.Compute(new Changes(width), inputs, width, width, width, width, width)
        .outputs();
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    int[] ranges = rows.staging().ints(1, count);
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      findRanges(memory, in[EARLIER] + phase, in[LATER] + phase, in[OWN] + phase, ranges, count);
      appendChanges(memory, in, phase, ranges, out, count);
    }
    rows.staging().copyInts(width, rows.target(CHANGE));
    storeGaps(rows, in[PREVIOUS_ABOVE], in[PREVIOUS_BELOW], PREVIOUS_DETAIL);
    storeGaps(rows, in[NEXT_ABOVE], in[NEXT_BELOW], NEXT_DETAIL);
    System.arraycopy(memory, in[PREVIOUS_BELOW], memory, rows.out()[PREVIOUS], width);
    System.arraycopy(memory, in[NEXT_BELOW], memory, rows.out()[NEXT], width);
  }

  private static void findRanges(
      byte[] memory, int earlier, int later, int own, int[] ranges, int count) {
    for (int i = 0; i < count; i++) {
      int a = Swar.sample(memory, earlier + 4 * i);
      int b = Swar.sample(memory, later + 4 * i);
      int c = Swar.sample(memory, own + 4 * i);
      ranges[i] = Math.max(Math.max(a, b), c) - Math.min(Math.min(a, b), c);
    }
  }

  private static void appendChanges(
      byte[] memory, int[] in, int phase, int[] ranges, int[] out, int count) {
    int previousAbove = in[PREVIOUS_ABOVE] + phase;
    int previousBelow = in[PREVIOUS_BELOW] + phase;
    int nextAbove = in[NEXT_ABOVE] + phase;
    int nextBelow = in[NEXT_BELOW] + phase;
    for (int i = 0; i < count; i++) {
      int above = Swar.gap(memory, previousAbove + 4 * i, nextAbove + 4 * i);
      int below = Swar.gap(memory, previousBelow + 4 * i, nextBelow + 4 * i);
      out[i] = Swar.append(out[i], Math.min(ranges[i] + above + below, 255));
    }
  }

  private void storeGaps(Rows rows, int above, int below, int output) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      appendGaps(rows.memory(), above + phase, below + phase, out, count);
    }
    rows.staging().copyInts(width, rows.target(output));
  }

  private static void appendGaps(byte[] memory, int above, int below, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Swar.append(out[i], Swar.gap(memory, above + 4 * i, below + 4 * i));
    }
  }
}
