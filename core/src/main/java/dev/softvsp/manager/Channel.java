package dev.softvsp.manager;

import java.util.Objects;

/**
 * Describes a channel: one instance of a VSP or FDP (see {@link Engine}), which runs one job at a
 * time.
 *
 * @param number its number among the channels of its engine
 */
public record Channel(Engine engine, int number, String name, Abilities abilities) {
  /** Checks for nulls. */
  public Channel {
    Objects.requireNonNull(engine, "engine");
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(abilities, "abilities");
  }
}
