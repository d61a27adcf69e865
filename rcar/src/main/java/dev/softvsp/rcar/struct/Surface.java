package dev.softvsp.rcar.struct;

/** The members that place a source or a destination in memory. */
public sealed interface Surface permits VspSource, VspDestination {
  long addr();

  long addrC0();

  long addrC1();

  int stride();

  int strideC();

  int width();

  int height();

  int xOffset();

  int yOffset();

  int format();

  int swap();

  int csc();

  int iturbt();

  int clrcng();
}
