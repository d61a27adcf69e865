package dev.softvsp.ops;

/** Chooses how the rows that a field lacks are found. Later releases may add constants. */
public enum DeinterlaceMode {
  /**
   * From neighbouring fields where the picture is still, and as {@link #SPATIAL} where it moves.
   */
  ADAPTIVE,
  /**
   * From the field's own rows, following diagonal edges: the 2D mode of the FDP, R-Car's
   * de-interlacer.
   */
  SPATIAL,
  /** From the other field of the same frame, as it is. */
  WEAVE,
  /**
   * Inverse telecine, for film that 3:2 pull-down made into video: finds the cadence, follows it
   * across cuts, and gives the film's frames, four for every five pushed.
   */
  TELECINE
}
