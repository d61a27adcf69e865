package dev.softvsp.rcar.jobfile;

/**
 * The largest job file that is accepted. Together these limits keep parsing fast, and within a 256
 * MiB heap.
 */
final class JobLimits {
  static final int CHARACTERS = 1 << 22;
  static final int DEPTH = 32;
  static final int VALUES = 1 << 19;
  static final int FDP_ENTRIES = 16384;
  static final int BUFFERS = 4096;
  static final int NAME_CHARACTERS = 255;
  static final int NUMBER_CHARACTERS = 1000;
  static final long BUFFER_BYTES = 1L << 30;
  static final long TOTAL_BYTES = 2L << 30;

  private JobLimits() {}
}
