package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Staging;
import dev.softvsp.engine.graph.WriteMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A separable filter with any number of taps, such as Lanczos: vertical, then horizontal. The
 * values in between are floats, so nothing is rounded or clipped until the end. Java defines float
 * arithmetic exactly, so every processor gives the same bytes.
 *
 * <p>Only the vector twin uses scratch. It holds the vertically filtered row from index 0, and then
 * the horizontally filtered rows.
 */
public final class MultiTap implements InPlaceKernel {
  /** The rows that one loop adds. */
  private static final int SWEEP = 3;

  /** The set of float rows in {@link Staging} that holds a row filtered down. */
  private static final int DOWN = 0;

  /** The first of two sets that are free for rows filtered across. */
  static final int ACROSS = 2;

  private final int inputWidth;
  private final Taps columns;
  private final Taps rows;

  /** Made on first use, as a kernel whose twin is already compiled never runs. */
  private volatile @Nullable Polyphase polyphase;

  MultiTap(int inputWidth, Taps columns, Taps rows) {
    this.inputWidth = inputWidth;
    this.columns = columns;
    this.rows = rows;
  }

  public int inputWidth() {
    return inputWidth;
  }

  public Taps columns() {
    return columns;
  }

  public Taps rows() {
    return rows;
  }

  Polyphase across() {
    Polyphase made = polyphase;
    if (made == null) {
      made = new Polyphase(columns, inputWidth);
      polyphase = made;
    }
    return made;
  }

  /** Where in scratch the {@code n}th row filtered across starts. */
  public int filteredAt(int n) {
    // The vector twin spreads a row out, by at most the input's width.
    return (n + 1) * (inputWidth + columns.count() + KernelRows.SLACK) + n * columns.outputs();
  }

  @Override
  public int scratchLength() {
    return filteredAt(1);
  }

  @Override
  public WriteMode writing() {
    return WriteMode.OVERSHOOTING;
  }

  @Override
  public void run(KernelRows work, int y) {
    Polyphase across = across();
    across.store(
        across.filter(down(work, 0, y), work.staging(), ACROSS), work.staging(), work.target(0));
  }

  /**
   * Four zeroed rows. Row {@code k} is for columns {@code 4 * i + k}, as {@link Polyphase#filter}
   * expects.
   */
  float[][] clearedQuarters(Staging staging) {
    int count = Swar.intsIn(inputWidth);
    float[][] quarters = staging.floats(DOWN, Integer.BYTES, count);
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      Arrays.fill(quarters[phase], 0, count, 0);
    }
    return quarters;
  }

  float[][] down(KernelRows work, int firstInput, int y) {
    float[][] quarters = clearedQuarters(work.staging());
    int[] in = work.in();
    int last = firstInput + rows.count() - 1;
    for (int tap = 0; tap < rows.count(); tap += SWEEP) {
      int first = in[firstInput + tap];
      int second = in[Math.min(firstInput + tap + 1, last)];
      int third = in[Math.min(firstInput + tap + 2, last)];
      for (int phase = 0; phase < Integer.BYTES; phase += 2) {
        addRows(
            work.input(),
            first + phase,
            second + phase,
            third + phase,
            y,
            tap,
            quarters[phase],
            quarters[phase + 1]);
      }
    }
    return quarters;
  }

  /** Adds three rows' taps for two of every four columns. A longer body would not be vectorised. */
  private void addRows(
      byte[] memory, int first, int second, int third, int y, int tap, float[] even, float[] odd) {
    float ofFirst = rowWeight(y, tap);
    float ofSecond = rowWeight(y, tap + 1);
    float ofThird = rowWeight(y, tap + 2);
    int count = Swar.intsIn(inputWidth);
    for (int i = 0; i < count; i++) {
      int a = Swar.get(memory, first + 4 * i);
      int b = Swar.get(memory, second + 4 * i);
      int c = Swar.get(memory, third + 4 * i);
      even[i] = even[i] + (a & 0xFF) * ofFirst + (b & 0xFF) * ofSecond + (c & 0xFF) * ofThird;
      // The second byte stays where it is; dividing a weight by a power of two loses nothing.
      odd[i] =
          odd[i]
              + (a & 0xFF00) * (ofFirst / 256)
              + (b & 0xFF00) * (ofSecond / 256)
              + (c & 0xFF00) * (ofThird / 256);
    }
  }

  /** The weight of one of row {@code y}'s taps, or 0 past the last. It does not branch. */
  public float rowWeight(int y, int tap) {
    int count = rows.count();
    int present = (tap - count) >>> 31;
    return rows.weights()[y * count + Math.min(tap, count - 1)] * present;
  }
}
