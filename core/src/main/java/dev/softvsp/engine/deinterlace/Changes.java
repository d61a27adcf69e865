package dev.softvsp.engine.deinterlace;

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
    int[] out = rows.out();
    for (int x = 0; x < width; x++) {
      int previousAbove = memory[in[PREVIOUS_ABOVE] + x] & 0xFF;
      int previousBelow = memory[in[PREVIOUS_BELOW] + x] & 0xFF;
      int nextAbove = memory[in[NEXT_ABOVE] + x] & 0xFF;
      int nextBelow = memory[in[NEXT_BELOW] + x] & 0xFF;
      int earlier = memory[in[EARLIER] + x] & 0xFF;
      int later = memory[in[LATER] + x] & 0xFF;
      int own = memory[in[OWN] + x] & 0xFF;
      int range = Math.max(Math.max(earlier, later), own) - Math.min(Math.min(earlier, later), own);
      int change =
          range + Math.abs(previousAbove - nextAbove) + Math.abs(previousBelow - nextBelow);
      memory[out[CHANGE] + x] = (byte) Math.min(change, 255);
      memory[out[PREVIOUS_DETAIL] + x] = (byte) Math.abs(previousAbove - previousBelow);
      memory[out[NEXT_DETAIL] + x] = (byte) Math.abs(nextAbove - nextBelow);
      memory[out[PREVIOUS] + x] = (byte) previousBelow;
      memory[out[NEXT] + x] = (byte) nextBelow;
    }
  }
}
