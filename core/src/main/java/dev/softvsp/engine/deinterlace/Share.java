package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.List;

/**
 * Goes from a safe estimate towards a bold one by trust² / (trust² + doubt²), each summed over five
 * columns. The inputs are rows of words in that order; estimates are signed sixteenths of a level.
 * The outputs are the result in the same form, and as bytes.
 */
public record Share(int width) implements Kernel {
  /** How far to each side trust and doubt are summed. */
  public static final int REACH = 2;

  record Result(Line words, Line bytes) {}

  static Result apply(List<Line> inputs) {
    int width = inputs.getFirst().width() / 2;
    Stage stage = new Stage.Compute(new Share(width), inputs, 2 * width, width);
    return new Result(stage.output(0), stage.output(1));
  }

  @Override
  public void run(Rows rows, int y) {
    run(rows, 0, width);
  }

  /** Computes the columns from {@code first} up to, not including, {@code end}. */
  public void run(Rows rows, int first, int end) {
    byte[] memory = rows.memory();
    for (int x = first; x < end; x++) {
      float trust = sum(memory, rows.in()[2], x);
      float doubt = sum(memory, rows.in()[3], x);
      int safe = Words.get(memory, rows.in()[0], x);
      short step = (short) (Words.get(memory, rows.in()[1], x) - safe);
      float share = trust * trust / (trust * trust + doubt * doubt);
      short result = (short) (safe + Float.floatToRawIntBits(share * step + Rounding.ROUNDER));
      Words.set(memory, rows.out()[0], x, result);
      memory[rows.out()[1] + x] = (byte) Math.min(Math.max((short) (result + 8) >> 4, 0), 255);
    }
  }

  /** Either trust or doubt is always above 0, so the division is safe. */
  private int sum(byte[] memory, int row, int x) {
    int sum = 0;
    for (int i = x - REACH; i <= x + REACH; i++) {
      sum += Words.get(memory, row, Math.min(Math.max(i, 0), width - 1));
    }
    return sum & 0xFFFF;
  }
}
