package dev.softvsp.histogram;

/**
 * Holds the minimum, maximum and sum of the values that a histogram counted. If it counted none,
 * the minimum is 255 and the maximum 0. A sum read from a buffer has wrapped at 32 bits.
 */
public record Statistics(int min, int max, long sum) {}
