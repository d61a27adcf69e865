package dev.softvsp.cli.flags;

import dev.softvsp.manager.Chip;
import java.util.List;

/** Parses {@code --device}. */
public final class DeviceChoice extends Choice<Chip> {
  public static final String WORDS = "full|h3|m3|m3n|e3";

  public DeviceChoice() {
    super(WORDS, List.of(Chip.HOST, Chip.H3, Chip.M3, Chip.M3N, Chip.E3));
  }
}
