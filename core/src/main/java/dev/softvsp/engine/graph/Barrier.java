package dev.softvsp.engine.graph;

import java.util.List;

/**
 * Lines that are stored whole, in a pass of their own, before anything reads them. Only a rotation
 * of computed rows by 90 or 270 degrees needs one, since its first row depends on every row of its
 * input.
 */
public final class Barrier {
  private final List<Line> lines;

  public Barrier(List<Line> lines) {
    this.lines = List.copyOf(lines);
  }

  public List<Line> lines() {
    return lines;
  }
}
