package dev.softvsp.engine.run;

/** Writes the rows of one line to a plane, by the shortest way that its stage allows. */
sealed interface Drain {
  /**
   * Writes the line's row {@code row} as the plane's row {@code y}.
   *
   * @param isLast whether this thread will not go on to the plane's next row
   */
  void write(int row, int y, boolean isLast);

  /** Writes the rows from {@code first} up to {@code end}, each to its own place. */
  default void writeAll(int first, int end) {
    for (int y = first; y < end; y++) {
      write(y, y, y == end - 1);
    }
  }

  /** Copies from a line buffer. */
  record Buffered(Ring.Tap tap, int width, byte[] memory, PlaneRows target) implements Drain {
    @Override
    public void write(int row, int y, boolean isLast) {
      target.write(y, memory, tap.at(row), width);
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
  record Copied(PlaneRows source, Buffered fallback) implements Drain {
    /** Longer copies gain nothing, and their length must fit an int. */
    private static final int MOST_BYTES = 1 << 20;

    @Override
    public void write(int row, int y, boolean isLast) {
      Ring.Tap tap = fallback.tap();
      if (source.isPlain() && fallback.target().isPlain()) {
        source.copyTo(tap.rows()[row], tap.offset(), fallback.target(), y, fallback.width());
      } else {
        fallback.write(row, y, isLast);
      }
    }

    /** Rows that are neighbours in both planes are copied as one. */
    @Override
    public void writeAll(int first, int end) {
      int width = fallback.width();
      if (!source.isContiguous(width) || !fallback.target().isContiguous(width)) {
        Drain.super.writeAll(first, end);
        return;
      }
      int[] rows = fallback.tap().rows();
      for (int y = first; y < end; ) {
        int count = 1;
        while (y + count < end
            && rows[y + count] == rows[y] + count
            && count * width < MOST_BYTES) {
          count++;
        }
        source.copyTo(rows[y], fallback.tap().offset(), fallback.target(), y, count * width);
        y += count;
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
