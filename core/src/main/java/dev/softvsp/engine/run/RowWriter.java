package dev.softvsp.engine.run;

/** Writes the rows of one line to a plane, with as few copies as its stage allows. */
sealed interface RowWriter {
  /**
   * Writes the line's row {@code row} as the plane's row {@code y}.
   *
   * @param isLast whether this thread will not go on to the plane's next row
   */
  void write(int row, int y, boolean isLast);

  /** Writes the line's rows from {@code first} up to {@code end} to the same rows of the plane. */
  default void writeAll(int first, int end) {
    for (int y = first; y < end; y++) {
      write(y, y, y == end - 1);
    }
  }

  /** Copies from a line buffer. */
  record Buffered(Ring.Reader reader, int width, byte[] memory, PlaneCopier target)
      implements RowWriter {
    @Override
    public void write(int row, int y, boolean isLast) {
      target.write(y, memory, reader.at(row), width);
    }
  }

  /** Lets the kernel write to the plane itself, where it can. */
  record Computed(KernelRing ring, int output, Buffered fallback) implements RowWriter {
    @Override
    public void write(int row, int y, boolean isLast) {
      if (!ring.writeInPlace(output, fallback.reader().rows()[row], y, isLast)) {
        fallback.write(row, y, isLast);
      }
    }
  }

  /** Copies from frame to frame. */
  record Copied(PlaneCopier source, Buffered fallback) implements RowWriter {
    /** Longer copies gain nothing, and their length must fit an int. */
    private static final int MOST_BYTES = 1 << 20;

    @Override
    public void write(int row, int y, boolean isLast) {
      Ring.Reader reader = fallback.reader();
      if (source.isPlain() && fallback.target().isPlain()) {
        source.copyTo(reader.rows()[row], reader.offset(), fallback.target(), y, fallback.width());
      } else {
        fallback.write(row, y, isLast);
      }
    }

    /** Rows that are contiguous in both planes are moved in one copy. */
    @Override
    public void writeAll(int first, int end) {
      int width = fallback.width();
      if (!source.isContiguous(width) || !fallback.target().isContiguous(width)) {
        RowWriter.super.writeAll(first, end);
        return;
      }
      int[] rows = fallback.reader().rows();
      for (int y = first; y < end; ) {
        int count = 1;
        while (y + count < end
            && rows[y + count] == rows[y] + count
            && count * width < MOST_BYTES) {
          count++;
        }
        source.copyTo(rows[y], fallback.reader().offset(), fallback.target(), y, count * width);
        y += count;
      }
    }
  }

  /** For a {@code Stage.Choice}: passes each row to the writer of the input that was chosen. */
  record Chosen(Ring.Chosen ring, int[] rows, RowWriter ifSet, RowWriter otherwise)
      implements RowWriter {
    @Override
    public void write(int row, int y, boolean isLast) {
      (ring.isSet(rows[row]) ? ifSet : otherwise).write(rows[row], y, isLast);
    }
  }
}
