package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.List;

/**
 * The differences that {@link MotionEvidence} needs, for one row of the current field and the
 * missing rows above and below it. Both missing rows use them, so each is worked out once.
 */
public record FieldDifferences(int width) implements Kernel {
  // The inputs: the missing rows in the previous and next fields, then the current field's row as
  // it is two fields earlier, two fields later and now.
  public static final int PREVIOUS_ABOVE = 0;
  public static final int PREVIOUS_BELOW = 1;
  public static final int NEXT_ABOVE = 2;
  public static final int NEXT_BELOW = 3;
  public static final int EARLIER = 4;
  public static final int LATER = 5;
  public static final int OWN = 6;

  /**
   * The output that measures motion: how far the current row is from the mean of the earlier and
   * later ones, plus the mean change of the two missing rows, saturating at 255.
   */
  public static final int CHANGE = 0;

  /**
   * The output that measures vertical detail: the difference between the two missing rows, in the
   * previous or the next field, whichever is less. An edge in only one of them belongs to a moving
   * object, and weaving it in would leave a ghost.
   */
  public static final int DETAIL = 1;

  /** The output that repeats the previous field's lower row, so that frames are read once. */
  public static final int PREVIOUS = 2;

  /** The same for the next field. */
  public static final int NEXT = 3;

  static List<Line> of(List<Line> inputs) {
    int width = inputs.getFirst().width();
    return new Stage.Compute(new FieldDifferences(width), inputs, width, width, width, width)
        .outputs();
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    int[] first = rows.staging().ints(1, count);
    int[] second = rows.staging().ints(2, count);
    SwarBytes.findGaps(memory, in[PREVIOUS_ABOVE], in[NEXT_ABOVE], first, count);
    SwarBytes.findGaps(memory, in[PREVIOUS_BELOW], in[NEXT_BELOW], second, count);
    findOwnChanges(memory, in[EARLIER], in[LATER], in[OWN], out, count);
    addMeans(first, second, out, count);
    rows.staging().copyInts(width, rows.target(CHANGE));
    SwarBytes.findGaps(memory, in[PREVIOUS_ABOVE], in[PREVIOUS_BELOW], first, count);
    SwarBytes.findGaps(memory, in[NEXT_ABOVE], in[NEXT_BELOW], second, count);
    findLeast(first, second, out, count);
    rows.staging().copyInts(width, rows.target(DETAIL));
    System.arraycopy(memory, in[PREVIOUS_BELOW], memory, rows.out()[PREVIOUS], width);
    System.arraycopy(memory, in[NEXT_BELOW], memory, rows.out()[NEXT], width);
  }

  private static void findOwnChanges(
      byte[] memory, int earlier, int later, int own, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      int mean = SwarBytes.mean(Swar.get(memory, earlier + 4 * i), Swar.get(memory, later + 4 * i));
      out[i] = SwarBytes.gap(mean, Swar.get(memory, own + 4 * i));
    }
  }

  private static void addMeans(int[] first, int[] second, int[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] = Swar.addSaturating(sums[i], SwarBytes.mean(first[i], second[i]));
    }
  }

  private static void findLeast(int[] first, int[] second, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = SwarBytes.min(first[i], second[i]);
    }
  }
}
