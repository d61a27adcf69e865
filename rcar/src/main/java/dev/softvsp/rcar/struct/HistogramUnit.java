package dev.softvsp.rcar.struct;

/** The members that both histogram units have. */
public sealed interface HistogramUnit permits Hgo, Hgt {
  long hardAddr();

  long virtAddr();

  int width();

  int height();

  int xOffset();

  int yOffset();

  int xSkip();

  int ySkip();

  long sampling();
}
