package dev.softvsp.engine.run;

import dev.softvsp.frame.Plane;

/** Writes the rows of one line to a plane, by the shortest way that its stage allows. */
sealed interface Drain {
  /**
   * Writes the line's row {@code row} as the plane's row {@code y}.
   *
   * @param isLast whether this thread will not go on to the plane's next row
   */
  void write(int row, int y, boolean isLast);

  /** Copies from a line buffer. */
  record Buffered(Ring.Tap tap, int width, byte[] memory, Bindings.Source target) implements Drain {
    @Override
    public void write(int row, int y, boolean isLast) {
      PlaneRows.write(target.plane, y, memory, tap.at(row), width);
    }
  }

  /** Lets the kernel write to the plane itself, where it can. */
  record Computed(KernelRing ring, int output, Buffered fallback) implements Drain {
    @Override
    public void write(int row, int y, boolean isLast) {
      if (!ring.writeInPlace(output, fallback.tap().rows()[row], y, isLast)) {
        fallback.write(row, y, isLast);
      }
    }
  }

  /** Copies from frame to frame. */
  record Copied(Ring.Read ring, Buffered fallback) implements Drain {
    @Override
    public void write(int row, int y, boolean isLast) {
      Ring.Tap tap = fallback.tap();
      Plane target = fallback.target().plane;
      if (PlaneRows.isPlain(ring.plane()) && PlaneRows.isPlain(target)) {
        PlaneRows.copy(ring.plane(), tap.rows()[row], tap.offset(), target, y, fallback.width());
      } else {
        fallback.write(row, y, isLast);
      }
    }
  }

  /** Leaves each row to the drain of the line that a choice takes it from. */
  record Chosen(Ring.Chosen ring, int[] rows, Drain ifSet, Drain otherwise) implements Drain {
    @Override
    public void write(int row, int y, boolean isLast) {
      (ring.isSet(rows[row]) ? ifSet : otherwise).write(rows[row], y, isLast);
    }
  }
}
