package dev.softvsp.cli.histogram;

/** Which of the two histograms are wanted. */
enum HistogramUnits {
  HGO,
  HGT,
  BOTH;

  boolean hasHgo() {
    return this != HGT;
  }

  boolean hasHgt() {
    return this != HGO;
  }
}
