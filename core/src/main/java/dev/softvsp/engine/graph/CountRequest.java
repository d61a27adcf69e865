package dev.softvsp.engine.graph;

import java.util.function.IntPredicate;

/**
 * Asks a run to count or sum the values in some rows of a line, for a histogram.
 *
 * @param length the number of totals
 */
public record CountRequest(Line line, Kind kind, int length, IntPredicate countsRow) {
  /** What the totals are. */
  public enum Kind {
    /** How often each byte occurs. */
    BYTES,
    /** How often each 16-bit word occurs. */
    WORDS,
    /** The sum of each column of words. */
    COLUMNS
  }
}
