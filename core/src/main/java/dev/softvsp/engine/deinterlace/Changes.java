package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.List;

/**
 * What {@link Evidence} needs to know about one of a field's own rows and the missing rows on
 * either side of it. Both of those use it, so each difference is worked out once.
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

  /**
   * The output that adds, to at most 255, how far the own row is from the mean of its earlier and
   * later selves, and the mean change of the missing rows.
   */
  public static final int CHANGE = 0;

  /**
   * The output with the gap between the missing rows, in whichever field has less. An edge that
   * only one field has is of something that comes or goes, and would leave its outline.
   */
  public static final int DETAIL = 1;

  /** The output that repeats the previous field's lower row, so that frames are read once. */
  public static final int PREVIOUS = 2;

  /** The same for the next field. */
  public static final int NEXT = 3;

  static List<Line> of(List<Line> inputs) {
    int width = inputs.getFirst().width();
    return new Stage.Compute(new Changes(width), inputs, width, width, width, width).outputs();
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    int[] first = rows.staging().ints(1, count);
    int[] second = rows.staging().ints(2, count);
    Quads.findGaps(memory, in[PREVIOUS_ABOVE], in[NEXT_ABOVE], first, count);
    Quads.findGaps(memory, in[PREVIOUS_BELOW], in[NEXT_BELOW], second, count);
    findOwnChanges(memory, in[EARLIER], in[LATER], in[OWN], out, count);
    addMeans(first, second, out, count);
    rows.staging().copyInts(width, rows.target(CHANGE));
    Quads.findGaps(memory, in[PREVIOUS_ABOVE], in[PREVIOUS_BELOW], first, count);
    Quads.findGaps(memory, in[NEXT_ABOVE], in[NEXT_BELOW], second, count);
    findLeast(first, second, out, count);
    rows.staging().copyInts(width, rows.target(DETAIL));
    System.arraycopy(memory, in[PREVIOUS_BELOW], memory, rows.out()[PREVIOUS], width);
    System.arraycopy(memory, in[NEXT_BELOW], memory, rows.out()[NEXT], width);
  }

  private static void findOwnChanges(
      byte[] memory, int earlier, int later, int own, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      int mean = Quads.mean(Swar.get(memory, earlier + 4 * i), Swar.get(memory, later + 4 * i));
      out[i] = Quads.gap(mean, Swar.get(memory, own + 4 * i));
    }
  }

  private static void addMeans(int[] first, int[] second, int[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] = Swar.addSaturating(sums[i], Quads.mean(first[i], second[i]));
    }
  }

  private static void findLeast(int[] first, int[] second, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Quads.min(first[i], second[i]);
    }
  }
}
