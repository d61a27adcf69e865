package dev.softvsp.manager;

import java.util.Objects;

/**
 * Describes one processor, which runs one job at a time.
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
