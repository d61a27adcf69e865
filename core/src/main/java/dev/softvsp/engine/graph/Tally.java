package dev.softvsp.engine.graph;

import java.util.function.IntPredicate;

/**
 * Asks how often each value occurs in some rows of a line.
 *
 * @param values 256 to count bytes; a larger power of two to count 16-bit words
 */
public record Tally(Line line, int values, IntPredicate countsRow) {}
