package dev.softvsp.rcar;

import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.check.Channel;
import java.util.List;

/** Chooses the chip whose channels a job must fit. */
public enum Device {
  /** Channels with five sources, a palette on each, rotation and every module. No chip has them. */
  FULL,
  H3,
  M3,
  M3N,
  E3;

  Chip chip() {
    return this == FULL ? Chip.HOST : Chip.valueOf(name());
  }

  List<Channel> channels() {
    return this == FULL ? List.of(Channel.FULL) : Channel.of(chip().channels());
  }
}
