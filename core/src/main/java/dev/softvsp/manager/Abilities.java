package dev.softvsp.manager;

import java.util.Set;

/**
 * Lists what a channel has, or what a job needs.
 *
 * @param inputs the frames read at once
 * @param palettes how many of those can go through a palette
 */
public record Abilities(int inputs, int palettes, Set<Unit> units) {
  /** Copies the units. */
  public Abilities {
    units = Set.copyOf(units);
  }

  /** Returns whether a channel with these abilities can run a job with those needs. */
  public boolean cover(Abilities needs) {
    return inputs >= needs.inputs && palettes >= needs.palettes && units.containsAll(needs.units);
  }
}
