package dev.softvsp.cli.sensor;

import dev.softvsp.Pipeline;
import dev.softvsp.RawBuilder;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.RawCoding;
import java.util.Arrays;
import java.util.function.Function;

/** Percentiles of a sparse grid of a frame's samples, for each site of the 2x2 Bayer cell. */
final class LevelPercentiles {
  static final int SITES = 4;

  private static final int PAIRS_OF_ROWS = 32;
  private static final int SQUARES_ACROSS = 128;

  private final int[][] sorted;
  private final boolean storedAsWords;
  private int usedBits;

  /** Words are taken as they are stored, so that bits above the named depth show. */
  LevelPercentiles(Frame frame, Function<FrameLayout, RawBuilder> decoder) {
    Frame rows = someRows(frame);
    FrameLayout layout = rows.layout();
    storedAsWords = layout.format().rowBytes(0, 1) == 2;
    if (!storedAsWords) {
      Pipeline decode = decoder.apply(layout).to(RawCoding.BITS_16);
      Frame decoded = Frame.allocate(decode.output());
      decode.run(rows, decoded);
      rows = decoded;
    }
    byte[] words = rows.toByteArray();
    int pairs = Math.max(1, layout.height() / 2);
    int squares = Math.max(1, layout.width() / 2);
    int across = Math.min(squares, SQUARES_ACROSS);
    sorted = new int[SITES][pairs * across];
    for (int site = 0; site < SITES; site++) {
      for (int i = 0; i < pairs * across; i++) {
        int x = Math.min(i % across * squares / across * 2 + site % 2, layout.width() - 1);
        int y = Math.min(i / across * 2 + site / 2, layout.height() - 1);
        int at = 2 * (y * layout.width() + x);
        sorted[site][i] = (words[at] & 0xFF) | (words[at + 1] & 0xFF) << Byte.SIZE;
        usedBits |= sorted[site][i];
      }
      Arrays.sort(sorted[site]);
    }
  }

  private static Frame someRows(Frame frame) {
    FrameLayout layout = frame.layout();
    int all = layout.height() / 2;
    if (all <= PAIRS_OF_ROWS) {
      return frame;
    }
    int pairBytes = 2 * layout.format().rowBytes(0, layout.width());
    byte[] bytes = new byte[PAIRS_OF_ROWS * pairBytes];
    for (int pair = 0; pair < PAIRS_OF_ROWS; pair++) {
      int y = (2 * pair + 1) * all / (2 * PAIRS_OF_ROWS) * 2;
      byte[] two = frame.crop(0, y, layout.width(), 2).toByteArray();
      System.arraycopy(two, 0, bytes, pair * pairBytes, pairBytes);
    }
    return Frame.wrap(layout.withSize(layout.width(), 2 * PAIRS_OF_ROWS), bytes);
  }

  /** Returns whether the levels are stored words; otherwise they are decoded to 16 bits. */
  boolean areStoredWords() {
    return storedAsWords;
  }

  /** Returns the bits that are set in any sample. */
  int usedBits() {
    return usedBits;
  }

  /** Returns the level that a fraction of one site's samples lie below. */
  int at(int site, double share) {
    return sorted[site][(int) (share * sorted[site].length)];
  }

  /** Returns the highest such percentile of the four sites. */
  int highest(double share) {
    return Math.max(Math.max(at(0, share), at(1, share)), Math.max(at(2, share), at(3, share)));
  }

  /** Returns the lowest such percentile of the four sites. */
  int lowest(double share) {
    return Math.min(Math.min(at(0, share), at(1, share)), Math.min(at(2, share), at(3, share)));
  }
}
