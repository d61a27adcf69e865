package dev.softvsp.rcar;

import dev.softvsp.rcar.check.Channel;
import java.util.List;

/** Chooses the chip whose channels a job must fit. */
public enum Device {
  /**
   * One channel with five sources, a palette on each, rotation and every module. No chip has it.
   */
  FULL,
  H3,
  M3,
  M3N,
  E3;

  List<Channel> channels() {
    return switch (this) {
      case FULL -> List.of(Channel.FULL);
      case H3 -> Channel.H3;
      case M3, M3N, E3 -> Channel.M3;
    };
  }
}
